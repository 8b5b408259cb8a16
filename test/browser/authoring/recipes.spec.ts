import type {Page} from '@playwright/test'

import {
  action,
  button,
  chip,
  clickPublish,
  definition,
  dialog,
  draft,
  expect,
  expectHeldBack,
  expectStage,
  menuItem,
  offRamp,
  oldEntry,
  openTrail,
  ourRequests,
  panel,
  publishForArticles,
  test,
  titleField,
  trailOf,
  openFromList,
} from '../harness'

async function goTo(page: Page, type: string, title: string) {
  await page.getByRole('link', {name: type, exact: true}).click()
  await openFromList(page, title)
  await expect(titleField(page)).toHaveValue(title)
}

const definitionsFor = (...types: string[]) =>
  types.map((documentType) =>
    definition({_id: documentType, documentType, offRamps: [offRamp('Spiked')]}),
  )
const drafted = (_type: string, title: string, fields = {}) => ({
  _id: `drafts.${title.toLowerCase()}`,
  _type,
  title,
  ...fields,
})

test('excluded types are left alone, and the API version can be pinned', async ({lake, open}) => {
  lake.seed([
    ...definitionsFor('article', 'author', 'feature'),
    draft(),
    drafted('author', 'Ann'),
    drafted('feature', 'Saga'),
  ])
  const page = await open('ada', '/excluding/structure')
  for (const [type, title] of [
    ['Article', 'Launch'],
    ['Author', 'Ann'],
  ] as const) {
    await goTo(page, type, title)
    await expect(action(page, 'Publish')).toBeEnabled()
    await expect(panel(page)).toHaveCount(0)
  }
  await goTo(page, 'Feature', 'Saga')
  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
  expect(new Set(ourRequests(lake).map(({version}) => version))).toEqual(new Set(['2025-06-01']))
  await expect(page.getByRole('link', {name: 'Workflows'})).toHaveCount(0)
})

test('the resolvers and the single actions can be mounted by hand', async ({lake, open}) => {
  lake.seed([
    ...definitionsFor('article', 'author'),
    draft(),
    drafted('author', 'Ann', {status: 'in-review'}),
  ])
  const page = await open('ada', '/by-hand/structure/article;launch')
  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
  await expect(await menuItem(page, 'Our own action')).toBeVisible()
  await expect(page.getByRole('menuitem', {name: 'Move to Spiked'})).toHaveCount(1)
  await page.keyboard.press('Escape')
  await expect(button(page, 'Audit Trail')).toHaveCount(0)
  await expect(panel(page)).not.toContainText('Assignments')

  await goTo(page, 'Author', 'Ann')
  await expect(await menuItem(page, 'Move to Spiked')).toBeEnabled()
  await page.keyboard.press('Escape')
  await expectHeldBack(page)
  await action(page, 'Move to Approved').click()
  await clickPublish(page)
  await expect.poll(() => lake.document('ann')?.status).toBe('approved')
})

test('with no plugin, the inspector works under its own title and icon, and so do the actions', async ({
  lake,
  open,
}) => {
  lake.seed([definition(), draft({status: 'draft', statuses: [oldEntry('draft', 'Draft')]})])
  const page = await open('ada', '/inspector/structure/article;launch')
  await expect(button(page, 'Paper trail').locator('[data-sanity-icon=book]')).toBeVisible()
  await expect(await openTrail(page, 'Paper trail')).toContainText(/Eddie Editor.*Moved to Draft/)
  await action(page, 'Move to In Review').click()
  await expect(action(page, 'Move to Approved')).toBeEnabled()
})

test('a namespaced Studio keeps its own assignment and user types', async ({lake, open}) => {
  lake.seed([draft()])
  const page = await open('ada', '/namespaced/structure/workflow.definition;desk')
  await button(page, 'Newsroom').click()
  await publishForArticles(page, lake)
  await expect
    .poll(() => lake.document('desk'))
    .toMatchObject({_type: 'workflow.definition', offRamps: [{_type: 'workflow.offRamp'}, {}]})

  await goTo(page, 'Article', 'Launch')
  await button(page, 'Assign to me as Editor').click()
  await expect
    .poll(() => lake.document('drafts.launch'))
    .toMatchObject({
      assignments: [{_type: 'workflow.assignment'}],
      statuses: [{_type: 'workflow.setStatus', completedBy: {_type: 'workflow.user'}}, {}],
    })
})

test('a type with its own status gets a trail from publishing, or is left alone', async ({
  lake,
  open,
}) => {
  lake.seed([
    ...definitionsFor('memo'),
    drafted('event', 'Gala', {status: 'confirmed'}),
    {_id: 'paid', _type: 'status', label: 'Paid', slug: {_type: 'slug', current: 'paid'}},
    drafted('order', 'Ink', {status: {_type: 'reference', _ref: 'paid'}}),
    drafted('memo', 'Note', {status: 'pencilled'}),
  ])
  const page = await open('eddie', '/own-fields/structure/event;gala')
  await clickPublish(page)
  await button(page, 'History (1)').click()
  await expect(page.getByTestId('field-statuses')).toContainText(/Eddie Editor.*Moved to Confirmed/)
  expect(lake.document('drafts.gala')).toBeUndefined()

  await titleField(page).fill('Grand gala')
  await clickPublish(page)
  await expect.poll(() => lake.document('gala')?.title).toBe('Grand gala')

  await goTo(page, 'Order', 'Ink')
  await clickPublish(page)
  await expect
    .poll(() => trailOf(lake, 'ink'))
    .toMatchObject([{statusSlug: 'paid', statusLabel: 'Paid'}])
  expect(trailOf(lake, 'gala')).toHaveLength(1)

  await goTo(page, 'Memo', 'Note')
  await expect(action(page, 'Publish')).toBeEnabled()
  await expect(panel(page)).toHaveCount(0)
})

test("assignments can have extra fields, or live in a type's own array", async ({lake, open}) => {
  lake.seed([
    ...definitionsFor('article', 'shoot'),
    draft(),
    drafted('shoot', 'Cover'),
    drafted('poster', 'Summer'),
  ])
  const page = await open('eddie', '/own-fields/structure/article;launch')
  await button(page, 'Assign to me as Writer').click()
  await panel(page).getByRole('textbox', {name: 'Brief'}).fill('800 words')
  await expect
    .poll(() => lake.document('drafts.launch')?.assignments)
    .toMatchObject([{userId: 'peddie', brief: '800 words'}])

  await goTo(page, 'Shoot', 'Cover')
  await expectStage(page, 'Draft')
  await expect(panel(page)).not.toContainText('Assignments')
  await page.getByTestId('field-assignments').getByRole('button', {name: 'Add item'}).click()
  await dialog(page).getByRole('combobox', {name: 'Role'}).selectOption('Editor')
  await dialog(page).getByRole('combobox', {name: 'Person'}).selectOption('Ada Admin')
  await page.keyboard.press('Escape')
  await expect(page.getByTestId('field-assignments')).toContainText('Ada Admin')

  await test.step('StatusPathInput draws a list, or the workflow once there is one', async () => {
    await goTo(page, 'Poster', 'Summer')
    await button(page, 'Confirmed, coming').click()
    await expect.poll(() => lake.document('drafts.summer')?.status).toBe('confirmed')
    lake.seed([...definitionsFor('poster'), drafted('poster', 'Summer')])
    await chip(page, 'In Review').click()
    await expect(
      page.getByTestId('field-status').getByRole('button', {name: 'In Review, current stage'}),
    ).toBeVisible()
  })
})
