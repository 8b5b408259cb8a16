import type {Page} from '@playwright/test'
import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'

import type {Lake} from '../../../dev-studio/lake'
import {toNew, translations} from '../../support/parts'
import {
  action,
  button,
  dialog,
  expect,
  expectAccessible,
  expectStage,
  panel,
  starter,
  test,
} from '../harness'

const HOME = '/translated/structure/landing;home'
const part = (page: Page, name: string) => dialog(page).getByRole('listitem', {name, exact: true})
const box = (page: Page, name: string) => part(page, name).getByRole('checkbox')
const stagesOf = (lake: Lake, ...ids: string[]) =>
  ids.map((id) => lake.document(`drafts.${id}`)?.status)

/** A new home page with a changed offer, a new story that links back, an author with no workflow, and a translation. */
function seed(lake: Lake, approved = {}) {
  const stored = starter('simple', {documentType: 'landing', additionalTypes: ['article']})
  lake.seed([
    {...stored, stages: stored.stages.with(-1, {...stored.stages.at(-1), ...approved})},
    {
      _id: 'drafts.home',
      _type: 'landing',
      title: 'Home',
      blocks: ['offer', 'story', 'ann'].map(toNew),
    },
    {_id: 'offer', _type: 'article', title: 'Ten euros'},
    {_id: 'drafts.offer', _type: 'article', title: 'Twelve euros'},
    {_id: 'drafts.story', _type: 'landing', title: 'Our story', blocks: [toNew('home')]},
    {_id: 'drafts.ann', _type: 'author', title: 'Ann'},
    {_id: 'drafts.start', _type: 'landing', title: 'Startseite', language: 'de'},
    translations({en: 'home', de: 'start'}),
  ])
}

const run = (lake: Lake, user: string, documentId: string, command) =>
  runWorkflowCommand({
    client: lake.client(user),
    currentUserId: `p${user}`,
    documentId,
    documentType: lake.document(`drafts.${documentId}`)._type,
    command: {...command, sentWith: 'home'},
  })

test(
  'a page is submitted, read, approved and published together with its parts',
  {tag: '@install'},
  async ({lake, open}) => {
    seed(lake)
    const cora = await open('cora', HOME)
    await action(cora, 'Move to In Review').click()
    await expect(box(cora, 'Twelve euros')).toBeChecked()
    await expect(box(cora, 'Our story')).toBeChecked()
    await expect(box(cora, 'Startseite')).not.toBeChecked()
    await expect(part(cora, 'Startseite')).toContainText('Translation: de')
    await expect(part(cora, 'Ann')).toContainText('Unreviewed')
    await button(dialog(cora), 'Move to In Review').click()
    await expect
      .poll(() => stagesOf(lake, 'home', 'offer', 'story', 'start'))
      .toEqual(['in-review', 'in-review', 'in-review', undefined])
    await expect(dialog(cora)).toBeHidden()
    await cora.close()

    const eddie = await open('eddie', HOME)
    await action(eddie, 'Approve and move to Approved').click()
    await expect(dialog(eddie)).toContainText('What changed in "Home"')
    await expect(part(eddie, 'Twelve euros').locator('del').first()).toBeVisible()
    await expectAccessible(eddie, '[role=dialog]')

    // An edit behind the dialog is not approved, and the rest is.
    await lake.client('cora').patch('drafts.offer').set({title: 'Free'}).commit()
    await button(dialog(eddie), 'Approve and move to Approved').click()
    await expect(dialog(eddie)).toContainText('Finished 1 of 2 documents. One was refused.')
    await expect(dialog(eddie)).toContainText('The content changed while you were acting on it')
    expect(stagesOf(lake, 'home', 'offer', 'story')).toEqual(['approved', 'in-review', 'approved'])
    await button(dialog(eddie), 'Close').last().click()

    await expectStage(eddie, 'Approved')
    await button(panel(eddie), 'Publish with its parts').click()
    await expect(dialog(eddie)).toContainText('"Free" is not ready')
    await expect(button(dialog(eddie), 'Publish 4 documents')).toBeDisabled()
    await box(eddie, 'Free').click()
    await box(eddie, 'Ann').click()
    await expect(dialog(eddie)).toContainText(
      '"Home" refers to "Ann", and cannot go live without it',
    )
    await box(eddie, 'Ann').click()
    await button(dialog(eddie), 'Publish 3 documents').click()
    await expect(dialog(eddie)).toBeHidden()
    await expect.poll(() => lake.document('home')?._rev).toBeDefined()
    const revisions = ['home', 'story', 'ann'].map((id) => lake.document(id)?._rev)
    expect([new Set(revisions).size, lake.document('offer').title]).toEqual([1, 'Ten euros'])
  },
)

test('a part with no workflow is published only as it was shown', async ({lake, open}) => {
  seed(lake)
  for (const id of ['home', 'offer', 'story']) {
    await run(lake, 'cora', id, {type: 'move', to: 'in-review'})
    await run(lake, 'eddie', id, {type: 'approve', advance: true})
  }
  const eddie = await open('eddie', HOME, {
    viewport: {width: 390, height: 800},
    colorScheme: 'dark',
  })
  await button(panel(eddie), 'Publish with its parts').click()
  await expect(button(dialog(eddie), 'Publish 4 documents')).toBeEnabled()
  await lake.client('cora').patch('drafts.ann').set({title: 'Anyone'}).commit()
  await button(dialog(eddie), 'Publish 4 documents').click()
  await expect(dialog(eddie)).toContainText('The content changed while you were acting on it')
  expect(lake.document('home')).toBeUndefined()
  await expect(part(eddie, 'Anyone')).toBeVisible()
  await button(dialog(eddie), 'Publish 4 documents').click()
  await expect.poll(() => lake.document('ann')?.title).toBe('Anyone')
})
