import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'

import type {Lake} from '../../../dev-studio/lake'
import {
  action,
  button,
  clickPublish,
  dialog,
  expect,
  expectHeldBack,
  expectStage,
  oldEntry,
  panel,
  row,
  starter,
  test,
} from '../harness'

// These run in the Studio of test/install/site, which has other people's plugins beside ours.

const PAGE = '/structure/page;launch'
const home = starter('simple', {_id: 'home-flow', documentType: 'home'})

test.beforeEach(({lake}) => lake.seed([home, starter('simple', {documentType: 'page'})]))

async function approve(lake: Lake, documentId: string, documentType = 'page') {
  const as = (user: string) => ({
    client: lake.client(user),
    currentUserId: `p${user}`,
    documentId,
    documentType,
  })
  await runWorkflowCommand({...as('cora'), command: {type: 'move', to: 'in-review'}})
  await runWorkflowCommand({...as('eddie'), command: {type: 'approve', advance: true}})
  lake.settle()
}

test('a singleton keeps Move and Approve, and a card opens in Structure', async ({lake, open}) => {
  lake.seed([
    {
      _id: 'drafts.home',
      _type: 'home',
      title: 'Home',
      tagline: [
        {_key: 'en', _type: 'internationalizedArrayStringValue', language: 'en', value: 'Hi'},
      ],
    },
  ])
  const cora = await open('cora', '/workflows?workflow=home-flow')
  await row(cora, 'Home').getByRole('link').click()
  await expect(cora).toHaveURL(/\/structure\//)
  await action(cora, 'Move to In Review').click()
  await expectStage(cora, 'In Review')

  const eddie = await open('eddie', '/presentation/home/home')
  await expect(action(eddie, 'Approve and move to Approved')).toBeVisible()
  await eddie.screenshot({path: test.info().outputPath('presentation.png')})
  await expectHeldBack(eddie)
  await button(panel(eddie), 'Approve and move to Approved').click()
  await clickPublish(eddie)
  await expect.poll(() => lake.document('home')?.title).toBe('Home')
})

test('an empty item that a plugin adds on opening is named, with the way out', async ({
  lake,
  open,
}) => {
  lake.seed([{_id: 'drafts.home', _type: 'home', title: 'Home'}])
  await approve(lake, 'home', 'home')
  const page = await open('eddie', '/structure/home')
  await expect(panel(page)).toContainText('The changes are in Tagline')
  await expect(button(panel(page), 'Send for review again')).toBeVisible()
})

test('a translation begins in the first stage, and is not published in bulk', async ({
  lake,
  open,
}) => {
  const statuses = [oldEntry('approved', 'Approved')]
  lake.seed([
    starter('simple', {documentType: 'page', reviewEdits: false}),
    {_id: 'launch', _type: 'page', title: 'Launch', language: 'en', status: 'approved', statuses},
  ])
  const page = await open('eddie', PAGE)
  await expectStage(page, 'Approved')
  await button(page, 'Translations').click()
  await page.getByRole('button', {name: /Norwegian/}).click()
  const translation = () => lake.documents().find(({language}) => language === 'nb')
  await expect.poll(translation).toMatchObject({title: 'Launch'})
  expect([translation()?.status, translation()?.statuses]).toEqual([undefined, undefined])

  const metadata = lake.documents().find(({_type}) => _type === 'translation.metadata')
  await page.goto(`/intent/edit/id=${metadata?._id};type=translation.metadata;mode=structure`)
  await page.getByRole('button', {name: /bulk publish/i}).click()
  await button(dialog(page), 'Publish draft document').click()
  await expect(page.getByRole('dialog', {name: 'Stopped by the workflow'})).toContainText(
    'must reach Approved',
  )
  expect(translation()?._id).toMatch(/^drafts/)
})

test('dragging an approved page in its list voids nothing', async ({lake, open}) => {
  lake.seed(
    ['Launch', 'Other'].map((title, at) => ({
      _id: `drafts.${title.toLowerCase()}`,
      _type: 'page',
      title,
      language: 'en',
      orderRank: `0|10000${at * 8}:`,
    })),
  )
  await approve(lake, 'launch')
  const page = await open('eddie', '/structure/orderable-page;launch')
  await expect(panel(page)).toContainText('Ready to publish')
  await page.locator('[data-rfd-drag-handle-draggable-id$=launch]').focus()
  await page.keyboard.press('Space')
  await expect(page.getByText(/You have lifted/)).toBeAttached()
  await page.keyboard.press('ArrowDown')
  await expect(page.getByText(/You have moved/)).toBeAttached()
  await page.keyboard.press('Space')
  await expect.poll(() => lake.document('drafts.launch')?.orderRank).not.toBe('0|100000:')
  await clickPublish(page)
  await expect.poll(() => lake.document('launch')?.status).toBe('approved')
})
