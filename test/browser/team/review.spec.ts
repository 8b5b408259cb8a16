import type {Page} from '@playwright/test'

import type {Lake} from '../../../dev-studio/lake'
import {runWorkflowCommand} from '../../../src/store/scripts/commands'
import {
  action,
  blocks,
  BOARD,
  button,
  definition,
  dialog,
  draft,
  expect,
  expectAccessible,
  expectStage,
  footer,
  panel,
  row,
  script,
  starter,
  test,
  titleField,
} from '../harness'

const FEATURE = '/default/structure/feature;launch'
const changes = (page: Page) => page.getByRole('region', {name: 'What changed'})
const run = (lake: Lake, user: string, command, documentId = 'launch', documentType = 'feature') =>
  runWorkflowCommand({
    client: lake.client(user),
    currentUserId: `p${user}`,
    documentId,
    documentType,
    command,
  })

test(
  'a reviewer sees what changed, and the submitter confirms their edits',
  {tag: '@install'},
  async ({lake, open}) => {
    const live = draft({_id: 'launch', _type: 'feature', body: blocks('The bridge opens in May.')})
    const subject = {_type: 'reference', _ref: 'mayor', _weak: true}
    lake.seed([
      definition({
        documentType: 'feature',
        reviewEdits: true,
        review: {requiredApprovals: 1, confirmEdits: true},
      }),
      definition({_id: 'people', documentType: 'author'}),
      {_id: 'drafts.mayor', _type: 'author', title: 'The mayor', status: 'in-review'},
      live,
      {
        ...live,
        _id: 'drafts.launch',
        body: [
          {
            ...blocks('The bridge opens in June.')[0],
            markDefs: [{_key: 'l', _type: 'link', href: 'https://example.com/new'}],
          },
        ],
        subject,
        imported: 1,
      },
    ])
    await run(lake, 'cora', {type: 'move', to: 'in-review'})
    const eddie = await open('eddie', FEATURE, {viewport: {width: 1280, height: 720}})
    await button(panel(eddie), 'Details').click()
    await expect(button(eddie, 'Not ready to publish yet')).toBeVisible()
    expect((await panel(eddie).boundingBox()).height).toBeLessThan(100)
    await button(panel(eddie), 'Show changes').click()
    await expect(changes(eddie).locator('del').first()).toContainText('May')
    await expect(changes(eddie).locator('ins')).toContainText(['The mayor', 'June'])
    await expect(changes(eddie)).toContainText('Imported · Added')
    await expect(changes(eddie)).toContainText('https://example.com/new')
    await expectAccessible(eddie, 'section[aria-label="What changed"]')
    await expect(changes(eddie).getByRole('listitem').filter({hasText: 'The mayor'})).toContainText(
      'NewIn Review',
    )
    await expect(changes(eddie).getByRole('button', {name: /revert/i})).toHaveCount(0)
    await eddie.screenshot({path: test.info().outputPath('changes.png')})
    for (const visible of [false, true]) {
      await eddie.getByTestId('document-pane').getByTestId('pane-context-menu-button').click()
      await eddie.getByRole('menuitem', {name: 'What changed'}).click()
      await expect(changes(eddie)).toBeVisible({visible})
    }

    await titleField(eddie).fill('Lift-off')
    await action(eddie, 'Approve').click()
    await expect(action(eddie, 'Move to Approved')).toBeDisabled()
    lake.settle()
    const cora = await open('cora', `${BOARD}/inbox`, {colorScheme: 'dark'})
    await button(
      cora.getByRole('region', {name: 'Edits for me to confirm'}),
      'What changed',
    ).click()
    await expect(dialog(cora).locator('ins').first()).toBeVisible()
    await expect(dialog(cora)).not.toContainText('June')
    await cora.screenshot({path: test.info().outputPath('confirm.png')})
    await expectAccessible(cora, '[role=dialog]')
    await cora.keyboard.press('Escape')
    await expect(button(cora, 'What changed')).toBeFocused()
    await cora.keyboard.press('Enter')
    await button(dialog(cora), 'Confirm the edits').click()
    await button(
      cora.getByRole('region', {name: 'Reviewed, and ready to move on'}),
      'Move to Approved',
    ).click()
    await expect(dialog(cora).getByRole('checkbox', {name: 'The mayor'})).not.toBeChecked()
    await button(dialog(cora), 'Move to Approved').click()
    await expectStage(eddie, 'Approved')

    lake.expireHistory()
    await titleField(eddie).fill('Changed again')
    await expect(footer(eddie)).toContainText('Changed since approval')
    await changes(eddie).getByLabel('Compare with').selectOption('approved')
    await expect(changes(eddie)).toContainText(
      "The changes are in Title.Sanity's history no longer has that revision",
    )
  },
)

test('from My work, many are approved and published, and only as they were seen', async ({
  lake,
  open,
}) => {
  const titles = ['One', 'Two', 'Three']
  lake.seed([starter('simple'), ...titles.map((title) => draft({_id: `drafts.${title}`, title}))])
  for (const id of titles) await script(lake, 'cora', {type: 'move', to: 'in-review'}, id)
  const edit = (id: string, fields: object) =>
    lake.client('ada').patch(`drafts.${id}`).set(fields).commit()
  const page = await open('eddie', `${BOARD}/inbox`)
  const bulk = async (name: string, selected: string[], between = async () => {}) => {
    for (const title of selected) await page.getByLabel(`Select ${title}`).check()
    await button(page, `${name}…`).click()
    await between()
    await button(dialog(page), name).click()
  }

  await button(row(page, 'One'), 'What changed').click()
  await expect(dialog(page).locator('ins').first()).toContainText('One')
  await edit('One', {language: 'nb'})
  await expect(button(dialog(page), 'Approve')).toBeDisabled()
  await button(dialog(page), 'Cancel').click()
  await button(row(page, 'One'), 'Approve').click()
  await expect(dialog(page)).toContainText('The content changed while you were acting on it')
  await button(dialog(page), 'Close').click()

  // Both change after they were ticked, and one is then read again.
  await bulk('Approve', ['Two', 'Three'], async () => {
    for (const id of ['Two', 'Three']) await edit(id, {language: 'nb'})
    await button(
      dialog(page).getByRole('listitem').filter({hasText: 'Two'}),
      'What changed',
    ).click()
    await expect(dialog(page).last()).toContainText('Languagenb')
    await button(dialog(page).last(), 'Close').click()
  })
  await expect(dialog(page)).toContainText('Finished 1 of 2 documents. One was refused.')
  await button(dialog(page), 'Close').click()
  await expect(row(page.getByRole('region', {name: 'Ready to publish'}), 'Two')).toBeVisible()
  await bulk('Publish', ['One', 'Two'])
  await expect(dialog(page)).toContainText('Finished 1 of 2 documents. One was refused.')
  expect(titles.filter((id) => lake.document(id))).toEqual(['Two'])
  await button(dialog(page), 'Close').click()

  await button(row(page, 'Three'), 'Approve').click()
  await expect(dialog(page)).toContainText('The content changed while you were acting on it')
  await button(dialog(page), 'Close').click()

  await script(lake, 'eddie', {type: 'approve'}, 'Three')
  await page.getByRole('tab', {name: 'Board'}).click()
  await expect(row(page, 'Three')).toContainText('1/1')
  await edit('Three', {language: 'en'})
  await expect(row(page, 'Three')).toContainText('0/1')
})
