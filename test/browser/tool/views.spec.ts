import {readFile} from 'node:fs/promises'

import type {Locator, Page} from '@playwright/test'

import {
  action,
  ARTICLE,
  BOARD,
  button,
  definition,
  dialog,
  draft,
  expect,
  expectAccessible,
  expectStage,
  holdRequest,
  offRamp,
  oldEntry,
  openTrail,
  panel,
  row,
  script,
  story,
  task,
  test,
  titleField,
} from '../harness'

const TOOL = '[data-testid=workflows-tool]'
const region = (page: Page, name: string) => page.getByRole('region', {name, exact: true})

async function download(page: Page, control: Locator) {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()])
  return readFile(await file.path(), 'utf8')
}

test('with no definition, the tool offers a starter', async ({open}) => {
  const page = await open('ada', BOARD)
  await button(page, 'Newsroom').click()
  await expect(titleField(page)).toHaveValue('Newsroom')
  await expect(region(page, 'Preview')).toContainText('Fact Check')
})

test('My work lists what waits for me, and acts on one row at a time', async ({lake, open}) => {
  const review = {requiredApprovals: 1, approverRoles: ['editor']}
  const ids = ['urgent', 'calm', 'weak', 'mine', 'returned', 'given']
  lake.seed([
    definition({review, draft: {taskTemplates: [task('Pitch it', {assigneeRole: 'writer'})]}}),
    definition({
      _id: 'features',
      title: 'Features',
      documentType: 'feature',
      review: {...review, dueInDays: 1},
    }),
    ...ids.slice(1).map((id) => draft({_id: `drafts.${id}`, title: id})),
    {...story('urgent', 'in-review'), _type: 'feature'},
  ])
  const submit = {type: 'move', to: 'in-review'} as const
  for (const id of ['calm', 'weak']) await script(lake, 'cora', submit, id)
  for (const id of ['mine', 'returned']) await script(lake, 'eddie', submit, id)
  await script(lake, 'ada', {type: 'requestChanges', reason: 'Too long'}, 'returned')
  await script(lake, 'ada', {type: 'assign', role: 'writer', userId: 'peddie'}, 'given')

  const page = await open('eddie', `${BOARD}/inbox`, {colorScheme: 'dark'})
  const waiting = region(page, 'Waiting for my approval')
  await expect(waiting.getByRole('link')).toHaveText(['urgent', 'calm', 'weak'])
  await expect(region(page, 'Sent back to me')).toContainText(/returned.*Too long/)
  await expect(region(page, 'Assigned to me').getByRole('link')).toHaveText(['given'])
  await expect(region(page, 'My open tasks').getByRole('link')).toHaveText(['given', 'Pitch it'])
  await expect(region(page, 'Submitted by me').getByRole('link')).toHaveText(['mine'])
  await expectAccessible(page, TOOL)

  const letGo = await holdRequest(page, /workflows\.command/)
  await button(row(waiting, 'calm'), 'Approve').click()
  await expect(button(row(waiting, 'calm'), 'Approve')).toBeDisabled()
  await expect(waiting.getByRole('button', {disabled: false})).toHaveCount(6)
  letGo()
  await expect(waiting.getByRole('link')).toHaveText(['urgent', 'weak'])
  expect(lake.document('drafts.calm')?.status).toBe('approved')

  await button(row(waiting, 'weak'), 'Request changes').click()
  await dialog(page).getByLabel('What needs to change?').fill('Needs a source')
  await button(dialog(page), 'Request changes').click()
  await expect(waiting.getByRole('link')).toHaveText(['urgent'])

  await page.getByRole('link', {name: 'Pitch it'}).click()
  await expect(page.getByPlaceholder('Task title')).toHaveValue('Pitch it')
})

test('Insights measures the trails, and Audit exports a period of them', async ({lake, open}) => {
  const trail = (...steps: [string, string][]) =>
    steps.map(([slug, day], at) => ({
      ...oldEntry(slug, slug),
      _key: `k${at}`,
      completedAt: `2026-03-${day}T12:00:00Z`,
    }))
  const straight = trail(['draft', '01'], ['in-review', '03'], ['approved', '07'])
  const returned = trail(['draft', '01'], ['in-review', '05'], ['draft', '13'])
  lake.seed([
    definition(),
    draft({_id: 'straight', title: 'Straight', status: 'approved', statuses: straight}),
    draft({_id: 'drafts.straight', title: 'Straight', status: 'approved', statuses: straight}),
    draft({_id: 'drafts.returned', title: 'Blåbær', status: 'draft', statuses: returned}),
    ...Array.from({length: 300}, (_, at) =>
      draft({_id: `old${at}`, statuses: trail(['approved', '01']), status: 'approved'}),
    ),
  ])
  const page = await open('eddie', BOARD)
  const letGo = await holdRequest(page, /after=%22old/)
  await page.getByRole('tab', {name: 'Insights'}).click()
  await expect(page.getByText('Reading the documents: 202 of 303')).toBeVisible()
  letGo()
  await expect(region(page, 'Share sent back')).toContainText('50% of 2 submissions')
  await expect(region(page, 'Stuck longest').getByRole('link')).toHaveText(['Straight', 'Blåbær'])
  await expectAccessible(page, TOOL)

  await page.getByLabel('Show as tables').check()
  await expect(region(page, 'Documents per stage').getByRole('cell')).toHaveText(['1', '0', '1'])
  await expect(region(page, 'Time in each stage').getByRole('cell')).toHaveText([
    '3 days',
    '3 days',
    '6 days',
    '7 days',
  ])
  await expect(region(page, 'Ready to publish, per week').getByRole('cell')).toHaveCount(12)
  await expectAccessible(page, TOOL)
  expect(page.url()).toContain('/workflows/insights')

  await page.getByRole('tab', {name: 'Audit'}).click()
  await page.getByLabel('From', {exact: true}).fill('2026-03-03')
  await page.getByLabel('Until').fill('2026-03-07')
  await expect(page.getByText('3 entries were found.')).toBeVisible()
  expect(JSON.parse(await download(page, button(page, 'Export JSON')))).toMatchObject([
    {documentId: 'straight', status: 'in-review', userName: 'Eddie Editor'},
    {documentTitle: 'Blåbær', status: 'in-review'},
    {documentId: 'straight', status: 'approved'},
  ])
})

test("a document's trail is exported from its inspector, and the form's parts are accessible", async ({
  lake,
  open,
}) => {
  lake.seed([
    definition({
      review: {requiredApprovals: 2, taskTemplates: [task('Proofread')]},
      offRamps: [offRamp('Spiked')],
    }),
    draft({title: 'Blåbær'}),
  ])
  await script(lake, 'cora', {type: 'move', to: 'in-review', reason: '=1+1'})
  await script(lake, 'ada', {type: 'approve'})
  const page = await open('eddie', ARTICLE)
  const csv = await download(page, button(await openTrail(page), 'Export CSV'))
  expect(csv).toMatch(/^\uFEFF"time",/)
  expect(csv).toContain(
    `"Blåbær","move","Draft","In Review","in-review","pcora","Cora Contributor","'=1+1"`,
  )

  await expect(panel(page).getByRole('link', {name: 'Proofread'})).toBeVisible()
  await expectAccessible(page, 'section[aria-label=Workflow], section[aria-label="Audit Trail"]')
})

test('the Structure helper lists documents by stage, live', async ({lake, open}) => {
  lake.seed([definition(), draft(), story('Second'), story('Third', 'approved')])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  const page = await open('eddie', '/by-stage/structure')
  await page.getByRole('link', {name: 'Article by stage'}).click()
  await page.getByRole('link', {name: 'In Review'}).click()
  const listed = page.getByTestId('document-list-pane').getByRole('link')
  await expect(listed.filter({hasText: /Launch|Second|Third/})).toHaveText([/Launch/])
  await script(lake, 'cora', {type: 'move', to: 'in-review'}, 'second')
  await listed.filter({hasText: 'Second'}).click()
  await expectStage(page, 'In Review')
  await action(page, 'Move to Approved').click()
  await expect(listed.filter({hasText: /Launch|Second|Third/})).toHaveText([/Launch/])
})
