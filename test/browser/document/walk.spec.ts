import {
  action,
  ARTICLE,
  blocks,
  button,
  chip,
  clickPublish,
  definition,
  dialog,
  draft,
  eventsOf,
  expect,
  expectHeldBack,
  expectStage,
  footer,
  menuItem,
  openFromList,
  openTrail,
  panel,
  publishForArticles,
  test,
  trailOf,
  validationButton,
} from '../harness'

test(
  'an author defines a workflow, and an article walks it to publication',
  {tag: '@install'},
  async ({lake, open}) => {
    lake.seed([draft()])
    const ada = await open('ada', '/default/structure/workflowDefinition;desk')
    await button(ada, 'Simple review').click()
    await expect(ada.getByRole('region', {name: 'Preview'})).toContainText('In Review')
    await publishForArticles(ada, lake)

    const eddie = await open('eddie', ARTICLE)
    await expectStage(eddie, 'Draft')
    await action(eddie, 'Move to In Review').click()
    await expectStage(eddie, 'In Review')

    await ada.getByRole('link', {name: 'Article', exact: true}).click()
    await openFromList(ada, 'Launch')
    await expectHeldBack(ada)
    await action(ada, 'Approve and move to Approved').click()
    await clickPublish(ada)
    await expect.poll(() => lake.document('launch')?.status).toBe('approved')

    const trail = await openTrail(eddie)
    await expect(trail.getByRole('listitem')).toContainText([
      /Ada Admin.*Moved from In Review to Approved/,
      /Ada Admin.*Approved it \(In Review\)/,
      /Eddie Editor.*Moved from Draft to In Review/,
      /Eddie Editor.*Started the workflow in Draft/,
    ])
  },
)

for (const setup of ['default', 'first', 'declared']) {
  test(
    `the ${setup} set-up holds Publish until the document is approved`,
    {tag: '@install'},
    async ({lake, open}) => {
      lake.seed([definition(), draft()])
      const page = await open('eddie', `/${setup}/structure/article;launch`)
      await action(page, 'Move to In Review').hover()
      await expect(page.getByText('Move to next stage: In Review')).toBeVisible()
      await action(page, 'Move to In Review').click()
      await expectStage(page, 'In Review')
      await expect(page.getByText(/Unknown field/)).toHaveCount(0)

      await expect(await menuItem(page, 'Publish')).toBeDisabled()
      await expect(page.getByRole('menuitem', {name: 'Schedule publish'})).toBeDisabled()
      await page.keyboard.press('Escape')
      await validationButton(page).click()
      await expect(
        page
          .getByText('Cannot publish - document must reach Approved. It is now in In Review.')
          .filter({visible: true}),
      ).toHaveCount(1)

      await action(page, 'Move to Approved').click()
      await clickPublish(page)
      await expect.poll(() => eventsOf(lake, 'launch')).toEqual(['start', 'move', 'move'])
    },
  )
}

test('a stage with guidance asks first, and its note goes in the trail', async ({lake, open}) => {
  lake.seed([definition({review: {stageCriteria: blocks('Check the quotes.')}}), draft()])
  const page = await open('eddie', ARTICLE, {timezoneId: 'Asia/Tokyo'})
  await chip(page, 'In Review').click()
  await expect(dialog(page)).toContainText('Check the quotes.')
  await dialog(page).getByLabel('Note (optional)').fill('Second try')
  await button(dialog(page), 'Move to In Review').click()
  await expectStage(page, 'In Review')

  const entry = (await openTrail(page)).getByRole('listitem').first()
  const time = new Date(String(trailOf(lake).at(-1)?.completedAt))
  await expect(entry).toContainText('Second try')
  await expect(entry).toContainText(
    time.toLocaleTimeString('en-US', {timeStyle: 'short', timeZone: 'Asia/Tokyo'}),
  )
  await expect(entry.getByRole('img', {name: 'Eddie Editor'})).toBeVisible()
})

test('a stage that cannot be chosen says why', async ({lake, open}) => {
  lake.seed([definition({forwardOnly: true}), draft({status: 'in-review'})])
  const page = await open('eddie', ARTICLE)
  await expect(chip(page, 'Draft')).toHaveAccessibleName('Draft, done')
  await expect(chip(page, 'Draft')).toBeDisabled()
  await chip(page, 'Draft').click({force: true})
  await expect(panel(page)).toContainText('This workflow only moves forward')
  expect(trailOf(lake)).toEqual([])
})

test('the strip, the button, the badge and the inspector agree in two browsers', async ({
  lake,
  open,
}) => {
  lake.seed([definition(), draft()])
  const pages = [await open('eddie', ARTICLE), await open('ada', ARTICLE)] as const
  const trails = await Promise.all(pages.map((page) => openTrail(page)))
  await action(pages[0], 'Move to In Review').click()

  for (const [at, page] of pages.entries()) {
    await expectStage(page, 'In Review')
    await expect(action(page, 'Move to Approved')).toBeEnabled()
    await expect(footer(page).getByText('In Review', {exact: true})).toBeVisible()
    await expect(trails[at]!).toContainText('Moved from Draft to In Review')
  }
})

test('a new document shows the first stage, and is not saved until the editor acts', async ({
  lake,
  open,
}) => {
  lake.seed([definition()])
  const page = await open('eddie', ARTICLE)
  await expectStage(page, 'Draft')
  // Studio focuses the form's first control, which must not be a stage that a space would choose.
  await expect(page.getByTestId('field-title').locator(':focus')).toHaveCount(1)
  expect(lake.documents().filter(({_type}) => _type === 'article')).toEqual([])

  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
  expect(eventsOf(lake)).toEqual(['start', 'move'])
})

test('moving a published document makes a draft, and leaves the live copy alone', async ({
  lake,
  open,
}) => {
  lake.seed([definition(), draft({_id: 'launch'})])
  const live = lake.document('launch')
  const page = await open('cora', ARTICLE)
  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
  expect(lake.document('drafts.launch')).toMatchObject({title: 'Launch', status: 'in-review'})
  expect(lake.document('launch')).toEqual(live)
})

test('a live-edited document is moved in place', async ({lake, open}) => {
  lake.seed([definition({documentType: 'ticker'}), {_id: 'now', _type: 'ticker', title: 'Now'}])
  const page = await open('eddie', '/default/structure/ticker;now')
  await chip(page, 'In Review').click()
  await expectStage(page, 'In Review')
  expect(lake.document('now')?.status).toBe('in-review')
  expect(lake.document('drafts.now')).toBeUndefined()
})

test('a site can translate the plugin into a language that it does not have', async ({
  lake,
  open,
}) => {
  lake.seed([definition(), draft()])
  const page = await open('eddie', '/danish/structure/article;launch')
  await expect(action(page, 'Flyt til In Review')).toBeVisible()
  await expect(page.getByRole('region', {name: 'Arbejdsgang'})).toBeVisible()
  await validationButton(page).click()
  await expect(
    page.getByText('Skal nå Approved først.').filter({visible: true}).first(),
  ).toBeVisible()

  await page.goto('/danish/structure/workflowDefinition;desk')
  await expect(page.getByTestId('field-title')).toContainText('Overskrift')
})
