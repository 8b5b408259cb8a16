import {readFileSync} from 'node:fs'
import {join} from 'node:path'

import type {BrowserContext, Page} from '@playwright/test'

import {
  action,
  ARTICLE,
  button,
  chooseFromMenu,
  definition,
  dialog,
  draft,
  expect,
  expectStage,
  panel,
  script,
  starter,
  task,
  test,
  titleField,
} from '../harness'
import {moduleFileOf} from '../harness/auto-updating'
import {STUDIO_DIST} from '../harness/folders'

// Studio has updated itself, and is no longer what the plugin was built against.

const OWN = '/own-actions/structure/article;launch'
const MODULES = {sanity: 'index', singletons: '_singletons', structure: 'structure'}
const UNSTABLE = readFileSync(join(import.meta.dirname, '../../../src/studio/unstable.ts'), 'utf8')
const EXPORTS = [...UNSTABLE.matchAll(/\(\s*'([\w-]+)',\s+(sanity|singletons|structure)\.(\w+)/g)]

/** What the dialog says of each feature. */
const WORDS = {
  pane: 'Documents do not show their workflow',
  commands: 'Nobody can move or approve',
  releases: 'Releases are not named',
  tasks: 'New tasks may not show',
  copying: 'Copy document and Review changes',
  changes: 'is shown in a plainer way',
  previews: 'shown by name only',
  inputs: 'has plain fields',
  extras: 'extra fields of an assignment',
}

/** Has the CDN serve a module without an export, or with `replacement` made of the `real` one. */
const changing = (module: string, name: string, replacement?: string) => ({
  prepare(context: BrowserContext) {
    const file = `/modules/${module}.js`
    const source = readFileSync(join(STUDIO_DIST, file), 'utf8')
    const exported = new RegExp(`([\\w$]+) as ${name}(?=[,}][^;]*;\\s*(?:/\\*[^]*)?$)`)
    const [, local] = exported.exec(source)
    const added = replacement ? `\nexport const ${name} = ((real) => ${replacement})(${local})` : ''
    return context.route(
      ({pathname}) => moduleFileOf(pathname) === file,
      (route) =>
        route.request().resourceType() !== 'script'
          ? route.continue()
          : route.fulfill({
              contentType: 'text/javascript',
              body: source.replace(exported, '$1 as somethingElse') + added,
            }),
    )
  },
})

const notice = (page: Page) => page.getByRole('dialog', {name: 'Some workflow features are off'})

async function dismiss(page: Page, words: string) {
  await expect(notice(page)).toContainText(words)
  await button(notice(page), 'Close').click()
}

async function expectGateShut(page: Page) {
  await expect(titleField(page)).toHaveValue('Launch')
  await chooseFromMenu(page, 'Ship it')
  await expect(page.getByRole('dialog', {name: 'Stopped by the workflow'})).toBeVisible()
}

test.describe('a Studio that has changed', {tag: '@deployed'}, () => {
  test('has every unofficial export tried here', () => {
    expect(EXPORTS.length).toBe(UNSTABLE.match(/^export const /gm).length)
  })

  for (const [, feature, namespace, name] of EXPORTS) {
    test(`loads without ${name}, says so, and keeps its gates shut`, async ({lake, open}) => {
      lake.seed([starter('simple'), draft()])
      await script(lake, 'cora', {type: 'move', to: 'in-review'})
      const page = await open('ada', OWN, changing(MODULES[namespace], name))
      await expect(notice(page)).toContainText('update sanity-plugin-workflows')
      await dismiss(page, WORDS[feature])
      await expectGateShut(page)
      await button(dialog(page), 'Close').click()
      expect(lake.document('launch')).toBeUndefined()
      if (feature === 'pane') return expect(panel(page)).toBeHidden()

      await action(page, 'Approve and move to Approved').click()
      if (feature !== 'commands') return expectStage(page, 'Approved')
      await expect(page.getByText('Workflow steps are switched off')).toBeVisible()
      expect(lake.document('drafts.launch').status).toBe('in-review')
    })
  }

  for (const [what, name, replacement, feature] of [
    ['a hook answers in another shape', 'useActiveReleases', '() => []', 'releases'],
    ['the store has other methods', 'useDocumentStore', '() => ({pair: {}})', 'commands'],
    ['a hook throws', 'useDocumentVersions', '({id}) => real({documentId: id.trim()})', 'releases'],
    ['a component throws', 'UserAvatar', '() => null.gone', 'previews'],
  ]) {
    test(`carries on when ${what}`, async ({lake, open}) => {
      const assignments = [
        {_type: 'assignment', _key: 'a', assignmentType: 'writer', userId: 'pcora'},
      ]
      lake.seed([definition(), draft({assignments})])
      const page = await open('ada', OWN, changing('index', name, replacement))
      await dismiss(page, WORDS[feature])
      await expectStage(page, 'Draft')
      await expectGateShut(page)
    })
  }

  test('does not trouble an editor with what only looks plainer', async ({lake, open}) => {
    lake.seed([starter('simple'), draft({title: 'Corrected'}), draft({_id: 'launch'})])
    const page = await open(
      'eddie',
      `${ARTICLE},inspect=workflow-changes`,
      changing('index', 'ChangeList'),
    )
    await expect(page.locator('ins')).toContainText('Corrected')
    await expect(notice(page)).toBeHidden()
  })

  const workspaceWith = (fields: object) =>
    changing('index', 'useWorkspace', `() => ({...real(), ...${JSON.stringify(fields)}})`)

  test('says so when it publishes without the Actions API', async ({lake, open}) => {
    lake.seed([starter('simple'), draft()])
    const off = workspaceWith({__internal_serverDocumentActions: {enabled: false}})
    await dismiss(await open('eddie', ARTICLE, off), 'remove __internal_serverDocumentActions')
  })

  test('puts no note on tasks whose comments it keeps elsewhere', async ({lake, open}) => {
    lake.seed([definition({review: {taskTemplates: [task('Check')]}}), draft()])
    const page = await open('eddie', ARTICLE, workspaceWith({beta: {comments: {v2: true}}}))
    await action(page, 'Move to In Review').click()
    await dialog(page).getByRole('textbox').fill('Mind the date')
    await expect(dialog(page)).not.toContainText('comment')
    await button(dialog(page), 'Move to In Review').click()
    const stored = () => lake.documents('production-comments').map(({_type}) => _type)
    await expect.poll(stored).toEqual(['tasks.task'])
    expect(lake.document('drafts.launch').statuses.at(-1).reason).toBe('Mind the date')
  })
})
