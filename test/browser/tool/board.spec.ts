import type {Locator, Page} from '@playwright/test'

import {
  blocks,
  BOARD,
  button,
  column,
  definition,
  dialog,
  draft,
  expect,
  expectAccessible,
  expectCounts,
  expectStage,
  offRamp,
  ourRequests,
  release,
  row,
  script,
  story,
  task,
  test,
  titleField,
  trailOf,
} from '../harness'

const TOOL = '[data-testid=workflows-tool]'
const assignedTo = (userId: string) => ({
  assignments: [{_type: 'assignment', _key: 'a', assignmentType: 'writer', userId}],
})

async function middleOf(locator: Locator) {
  const {x, y, width, height} = (await locator.boundingBox())!
  return {x: x + width / 2, y: y + height / 2}
}

async function dragOver(page: Page, title: string, label: string) {
  const from = await middleOf(row(page, title))
  const to = await middleOf(column(page, label))
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  await page.mouse.move(from.x + 10, from.y)
  await expect(button(page, `Move ${title}`)).toHaveAttribute('aria-pressed', 'true')
  await page.mouse.move(to.x, to.y, {steps: 3})
  await expect(page.getByText(`Over ${label}.`)).toBeAttached()
}

test(
  'the board shows each document once, with what it waits for, and filters them',
  {tag: '@install'},
  async ({lake, open}) => {
    lake.seed([
      definition({
        review: {dueInDays: 2, requiredApprovals: 2, taskTemplates: [task('Proofread')]},
        offRamps: [offRamp('Spiked')],
      }),
      draft({_id: 'launch', title: 'Old launch', status: 'approved'}),
      draft(),
      release('spring'),
      draft({_id: 'versions.spring.launch', title: 'Spring launch', status: 'approved'}),
      story('Late news', 'in-review', 5, assignedTo('pcora')),
      story('Dead end', 'spiked'),
      story('Lost', 'costing'),
    ])
    await script(lake, 'cora', {type: 'move', to: 'in-review'})
    await script(lake, 'ada', {type: 'approve'})
    const page = await open('eddie', BOARD)
    await expectCounts(page, {
      'Draft': 0,
      'In Review': 2,
      'Approved': 0,
      'Spiked': 1,
      'Unknown stage': 1,
    })
    await expect(row(page, 'Launch')).toContainText('Launch')
    await expect(row(page, 'Launch').getByTitle('1 of 2 approvals')).toBeVisible()
    await expect(row(page, 'Launch').getByTitle('One task is open')).toBeVisible()
    await expect(row(page, 'Late news').getByTitle(/^Overdue/)).toHaveText('5 days')
    await expect(row(page, 'Late news').getByRole('img', {name: 'Cora Contributor'})).toBeVisible()
    await expect(row(page, 'Dead end')).toHaveCount(0)
    await button(page, 'Show Spiked').click()
    await expect(row(page, 'Dead end')).toBeVisible()
    await expectAccessible(page, TOOL)

    await page.getByLabel('Assignee').selectOption('Cora Contributor')
    await expectCounts(page, {'In Review': 1, 'Spiked': 0})
    await page.getByLabel('Assignee').selectOption('Anyone')
    await page.getByLabel('Search', {exact: true}).fill('laun')
    await expect(column(page, 'In Review').getByRole('link')).toHaveText(['Launch'])
    await page.getByLabel('Search', {exact: true}).fill('"]) || true //')
    await expectCounts(page, {'In Review': 0})
    await page.getByLabel('Search', {exact: true}).fill('')
    await expectCounts(page, {'In Review': 2})
    await page.getByRole('checkbox', {name: 'Overdue'}).click()
    await expect(column(page, 'In Review').getByRole('link')).toHaveText(['Late news'])

    await page.goto(`${page.url()}&perspective=spring`)
    await expect(page.getByRole('checkbox', {name: 'Overdue'})).toBeChecked()
    await page.getByRole('checkbox', {name: 'Overdue'}).click()
    await expectCounts(page, {'In Review': 1, 'Approved': 1})
    await page.getByRole('link', {name: 'Spring launch'}).click()
    await expect(titleField(page)).toHaveValue('Spring launch')
    await expectStage(page, 'Approved')
  },
)

test(
  'cards move by mouse, keyboard and touch, through the gates, and others see it',
  {tag: '@install'},
  async ({lake, open}) => {
    lake.seed([
      definition({
        review: {stageCriteria: blocks('Check the quotes.')},
        approved: {allowedRoles: ['editor']},
        offRamps: [offRamp('Spiked')],
      }),
      story('Mouse'),
      story('Keyboard', 'in-review'),
      story('Touch', 'in-review'),
    ])
    const page = await open('cora', BOARD, {hasTouch: true})
    const other = await open('eddie', BOARD)
    await expectCounts(other, {'Draft': 1, 'In Review': 2})

    await dragOver(page, 'Mouse', 'In Review')
    await expect(column(page, 'Approved')).toContainText(
      'Only someone with the role Editor can move a document to Approved.',
    )
    await page.mouse.up()
    await expect(dialog(page)).toContainText('Check the quotes.')
    await expectAccessible(page, '[role=dialog]')
    await button(dialog(page), 'Move to In Review').click()
    await expectCounts(other, {'Draft': 0, 'In Review': 3})
    await expect(row(column(page, 'In Review'), 'Mouse').locator('[aria-busy=false]')).toBeVisible()

    await dragOver(page, 'Mouse', 'Approved')
    await page.mouse.up()
    await expect(dialog(page)).toContainText(
      'Only someone with the role Editor can move a document to Approved.',
    )
    await button(dialog(page), 'Close').click()

    await button(page, 'Move Keyboard').press('Space')
    await expect(page.getByText('Over In Review.')).toBeAttached()
    await expect(column(page, 'Approved')).toContainText('Only someone with the role Editor')
    await page.keyboard.press('ArrowLeft')
    await expect(page.getByText('Over Draft.')).toBeAttached()
    await page.keyboard.press('Space')
    await expect(row(column(page, 'Draft'), 'Keyboard').locator('[aria-busy=false]')).toBeVisible()

    const screen = await page.context().newCDPSession(page)
    const touch = (
      type: 'touchStart' | 'touchMove' | 'touchEnd',
      ...touchPoints: {x: number; y: number}[]
    ) => screen.send('Input.dispatchTouchEvent', {type, touchPoints})
    await touch('touchStart', await middleOf(row(page, 'Touch')))
    await expect(button(page, 'Move Touch')).toHaveAttribute('aria-pressed', 'true')
    await touch('touchMove', await middleOf(column(page, 'Spiked')))
    await expect(page.getByText('Over Spiked.')).toBeAttached()
    await touch('touchEnd')
    await dialog(page).getByLabel('Reason').fill('Old news')
    await expectAccessible(page, '[role=dialog]')
    await button(dialog(page), 'Move to Spiked').click()
    await expectCounts(other, {'Draft': 1, 'In Review': 1, 'Approved': 0, 'Spiked': 1})
  },
)

test('many cards are moved or assigned at once, past a refusal and a rate limit', async ({
  lake,
  open,
}) => {
  const many = Array.from({length: 40}, (_, at) => story(`Story ${at}`, 'in-review'))
  lake.seed([
    definition({approved: {requireValid: true}}),
    story('Fine'),
    story('Dandy'),
    story('Blank', 'draft', 0, {title: undefined}),
    ...many,
  ])
  const page = await open('eddie', BOARD)
  await page.getByLabel('Select all in Draft').click()
  await expect(page.getByText('3 selected')).toBeVisible()
  await button(page, 'Move…').click()
  await dialog(page).getByLabel('Move to').selectOption('Approved')
  lake.inject({
    match: ({path}) => path.startsWith('/data/mutate'),
    fault: {type: 'fail', status: 429},
    times: 7,
  })
  await button(dialog(page), 'Move').click()
  await expect(dialog(page)).toContainText('Finished 2 of 3 documents. One was refused.')
  await expect(dialog(page).getByRole('listitem')).toContainText([
    /blank.*Fix the validation errors/,
    /Dandy.*Done/,
    /Fine.*Done/,
  ])
  expect(trailOf(lake, 'drafts.dandy')).toHaveLength(2)
  await expectAccessible(page, '[role=dialog]')
  await button(dialog(page), 'Close').click()
  await expectCounts(page, {Draft: 1, Approved: 2})

  await page.getByLabel('Select all in Approved').click()
  await button(page, 'Deadline…').click()
  await dialog(page).getByLabel('Deadline', {exact: true}).fill('2099-06-15')
  await button(dialog(page), 'Set the deadline').click()
  await expect(dialog(page)).toContainText('Finished 2 of 2 documents.')
  await button(dialog(page), 'Close').click()
  await expect(column(page, 'Approved').getByTitle('Deadline')).toHaveText(['Jun 15', 'Jun 15'])

  await page.getByLabel('Select Fine').click()
  await page.getByLabel('Select all in In Review').click()
  await expect(page.getByText('41 selected')).toBeVisible()
  await button(page, 'Assign…').click()
  await dialog(page).getByLabel('Person').selectOption('Cora Contributor')
  lake.inject({
    match: ({path}) => path.startsWith('/data/mutate'),
    fault: {type: 'delay', ms: 1000},
    times: Infinity,
  })
  await button(dialog(page), 'Assign').click()
  await expect(dialog(page).getByRole('listitem').first()).toContainText('Fine')
  await button(dialog(page), 'Cancel').click()
  await expect(dialog(page)).toContainText('cancelled')
  const assigned = lake.documents().filter(({assignments}) => assignments).length
  await expect(dialog(page)).toContainText(
    `Finished ${assigned} of 41 documents. ${41 - assigned} were cancelled.`,
  )
})

test('cards that share a timestamp keep their order from page to page', async ({lake, open}) => {
  const {statuses} = story('Any')
  const titles = Array.from({length: 45}, (_, at) => `Story ${String(at).padStart(2, '0')}`)
  lake.seed([
    definition(),
    ...titles.toReversed().map((title) => story(title, 'draft', 0, {statuses})),
  ])
  const page = await open('eddie', BOARD)
  const seen: string[] = []
  for (let at = 1; at <= titles.length; at++) {
    const card = column(page, 'Draft').locator(`[aria-posinset="${at}"]`)
    await card.evaluate((element) => element.scrollIntoView())
    seen.push((await card.getByRole('link').getAttribute('aria-label')) ?? '')
  }
  expect(seen).toEqual(titles)
  expect(await column(page, 'Draft').getByRole('listitem').count()).toBeLessThan(15)
  expect(
    lake.requests.filter(
      ({path, query}) => path.startsWith('/data/listen') && query.tag?.endsWith('workflows.tool'),
    ),
  ).toHaveLength(1)
})

test('ten times the documents cost the board no more bytes or nodes', async ({lake, open}) => {
  const costs = []
  for (const size of [1000, 10_000]) {
    lake.reset()
    const stages = ['draft', 'in-review', 'approved', 'draft']
    lake.seed([
      definition(),
      ...Array.from({length: size}, (_, at) => story(`Story ${10_000 + at}`, stages[at % 4])),
    ])
    const page = await open('eddie', BOARD)
    await expectCounts(page, {Draft: size / 2, Approved: size / 4})
    await expect(column(page, 'Approved').getByRole('link').nth(6)).toContainText('Story')
    // The largest answer: how often one is asked for depends on timing.
    costs.push({
      bytes: Math.max(...ourRequests(lake).map(({bytes}) => bytes)),
      nodes: await page.locator(`${TOOL} *`).count(),
    })
    expect(ourRequests(lake).some(({bytes}) => bytes > 5000)).toBe(true)
    await page.context().close()
  }
  expect(costs[1]!.bytes / costs[0]!.bytes).toBeLessThan(1.2)
  expect(costs[1]!.nodes / costs[0]!.nodes).toBeLessThan(1.2)
})

test('live pages are under Published, and an approval is not crowded out of My work', async ({
  lake,
  open,
}) => {
  const many = (count: number, make) => Array.from({length: count}, (_, at) => make(at))
  lake.seed([
    definition({reviewEdits: true, review: {requiredApprovals: 1}}),
    ...many(3000, (at) => draft({_id: `live${at}`, title: `Live ${at}`})),
    ...many(55, (at) => story(`Old ${at}`, 'draft', 9, assignedTo('peddie'))),
    story('New', 'in-review'),
    draft(),
  ])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  await script(lake, 'ada', {type: 'approve', advance: true})
  const page = await open('eddie', BOARD)
  await expectCounts(page, {'Draft': 55, 'In Review': 1, 'Approved': 1})
  const boardQueries = ourRequests(lake).filter(({query}) => query.tag.endsWith('board'))
  expect(Math.max(...boardQueries.map(({examined}) => examined))).toBeLessThan(200)

  await dragOver(page, 'Launch', 'In Review')
  await expect(column(page, 'In Review')).toContainText('has to be reviewed again')
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await button(page, 'Show Published').press('Enter')
  await expectCounts(page, {Published: 3000})

  await page.getByRole('tab', {name: 'My work'}).click()
  await expect(
    row(page.getByRole('region', {name: 'Waiting for my approval'}), 'New'),
  ).toBeVisible()
  await expect(page.getByRole('region', {name: 'Assigned to me'})).toContainText('Assigned to me55')
})
