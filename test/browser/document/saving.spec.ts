import {
  action,
  ARTICLE,
  button,
  clickPublish,
  definition,
  dialog,
  draft,
  eventsOf,
  expect,
  expectHeldBack,
  expectStage,
  openFromList,
  ourRequests,
  script,
  task,
  test,
  titleField,
} from '../harness'

/** Until a project has a dataset for comments, a review looks for one here every minute. */
const DATASETS = '/projects/local/datasets'

const isCommand = ({query}: {query: Record<string, string>}) =>
  query.tag?.endsWith('workflows.command') ?? false

test('typing sends no request of ours, and nor does opening a second document', async ({
  lake,
  open,
}) => {
  lake.seed([
    definition({
      reviewEdits: true,
      review: {requiredApprovals: 1},
      approved: {taskTemplates: [task('Promote')]},
    }),
    draft({status: 'in-review'}),
    draft({_id: 'drafts.second', title: 'Second'}),
  ])
  const began = Date.now()
  const page = await open('eddie', ARTICLE)
  await expect(page.getByText('Waiting for one approval, from Ada Admin')).toBeVisible()
  const paths = () => ourRequests(lake).map(({path}) => path)
  await expect.poll(paths).toContain(DATASETS)
  const before = paths().length
  const expectRequests = (expected: string[]) => {
    const sent = paths().slice(before)
    expect(sent.filter((path) => path !== DATASETS)).toEqual(expected)
    expect(sent.length - expected.length).toBeLessThanOrEqual((Date.now() - began) / 60_000)
  }

  const text = 'abcdefghij'.repeat(20)
  await titleField(page).fill('')
  await page.keyboard.type(text)
  await expect.poll(() => lake.document('drafts.launch')?.title).toBe(text)
  await openFromList(page, 'Second')
  await expectStage(page, 'Draft')
  await expect(action(page, 'Move to In Review')).toBeEnabled()
  expectRequests([])

  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
  expectRequests(['/data/mutate/production'])
})

test('text typed just before the click is saved, and is what gets signed off', async ({
  lake,
  open,
}) => {
  lake.seed([definition({documentType: 'feature', reviewEdits: true}), draft({_type: 'feature'})])
  const page = await open('eddie', '/default/structure/feature;launch')
  await expect(action(page, 'Move to In Review')).toBeEnabled()
  await titleField(page).press('End')
  await titleField(page).pressSequentially(' day')
  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
  expect(lake.document('drafts.launch')?.title).toBe('Launch day')

  await expectHeldBack(page)
  const body = page.getByTestId('field-body')
  await body.click()
  await body.getByRole('textbox').click()
  await page.keyboard.type('Last words')
  await action(page, 'Move to Approved').click()
  await clickPublish(page)
  await expect.poll(() => JSON.stringify(lake.document('launch')?.body)).toContain('Last words')
})

test('someone in a stale tab is told that the document has moved', async ({lake, open}) => {
  lake.seed([definition(), draft()])
  const page = await open('eddie', ARTICLE)
  await expect(action(page, 'Move to In Review')).toBeEnabled()
  // His click is on its way when Ada's lands.
  await page.route(
    /workflows\.command/,
    async (route) => {
      await script(lake, 'ada', {type: 'move', to: 'in-review'})
      await route.continue()
    },
    {times: 1},
  )
  await action(page, 'Move to In Review').click()

  await expect(dialog(page)).toContainText('The document was moved to In Review in the meantime')
  expect(eventsOf(lake)).toEqual(['start', 'move'])
})

for (const when of ['before', 'after'] as const) {
  test(`a connection dropped ${when} the commit leaves one entry`, async ({lake, open}) => {
    lake.seed([definition(), draft()])
    const page = await open('eddie', ARTICLE)
    // Twice, since Chromium itself repeats a request that dies on a reused connection.
    lake.inject({match: isCommand, fault: {type: 'drop', when}, times: 2})
    await action(page, 'Move to In Review').click()
    await expect(action(page, 'Move to Approved')).toBeEnabled()
    await expect(dialog(page)).toHaveCount(0)
    expect(lake.requests.filter(isCommand).map(({status}) => status)).toContain(0)
    expect(eventsOf(lake)).toEqual(['start', 'move'])
  })
}

test('going offline in the middle of a move is reported, and the move works afterwards', async ({
  lake,
  open,
}) => {
  lake.seed([definition(), draft()])
  const page = await open('eddie', ARTICLE)
  await expect(action(page, 'Move to In Review')).toBeEnabled()
  await page.route(/workflows\.(command|document)/, (route) => route.abort('internetdisconnected'))
  await action(page, 'Move to In Review').click()
  await expect(dialog(page)).toContainText('Check your connection and try again', {timeout: 45_000})
  expect(eventsOf(lake)).toEqual([])

  await page.unrouteAll()
  await button(dialog(page), 'Close').click()
  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
})

test('an expired token is reported, and the move works once it is valid again', async ({
  lake,
  open,
}) => {
  lake.seed([definition(), draft()])
  const page = await open('eddie', ARTICLE)
  await expect(action(page, 'Move to In Review')).toBeEnabled()
  const renew = lake.inject({
    match: isCommand,
    fault: {type: 'fail', status: 401, errorCode: 'SIO-401-AEX'},
    times: Infinity,
  })
  await action(page, 'Move to In Review').click()
  await expect(dialog(page)).toContainText('Your session has expired')

  renew()
  await button(dialog(page), 'Close').click()
  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
})
