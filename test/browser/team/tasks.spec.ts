import type {Lake} from '../../../dev-studio/lake'
import {
  action,
  ARTICLE,
  button,
  chip,
  clickPublish,
  definition,
  dialog,
  draft,
  expect,
  expectStage,
  footer,
  holdRequest,
  offRamp,
  openTrail,
  ourRequests,
  panel,
  release,
  script,
  task,
  tasksIn,
  test,
  validationButton,
} from '../harness'

const gate = {
  taskTemplates: [
    task('Check the facts', {assigneeRole: 'editor', dueInDays: 2}),
    task('Clear the rights', {assigneeRole: 'writer'}),
    task('Tweet it', {required: false}),
  ],
  enableCompletionGating: true,
  gatingOverrideRoles: ['editor'],
}

const writes = (lake: Lake) =>
  ourRequests(lake)
    .filter(({path}) => path.startsWith('/data/mutate'))
    .map(({path}) => path)

async function close(lake: Lake, title: string) {
  const id = tasksIn(lake).find((one) => one.title === title && one.status === 'open')?._id ?? title
  await lake
    .client('ada', {dataset: 'production-comments'})
    .patch(id)
    .set({status: 'closed'})
    .commit()
}

test(
  "a move creates Studio's own tasks, and they hold its gate until they are done",
  {tag: '@install'},
  async ({lake, open}) => {
    lake.seed([definition({review: gate}), draft()])
    const page = await open('cora', ARTICLE)
    await action(page, 'Move to In Review').click()
    await dialog(page).getByLabel('Assignee for Check the facts').selectOption('Eddie Editor')
    await dialog(page).getByLabel('Note').fill('The minister is on leave')
    await button(dialog(page), 'Move to In Review').click()

    await expect(panel(page).getByRole('link')).toHaveText([
      'Check the facts',
      'Clear the rights',
      'Tweet it',
    ])
    expect(writes(lake)).toEqual(['/data/mutate/production', '/data/mutate/production-comments'])
    expect(tasksIn(lake).find(({title}) => title === 'Check the facts')).toMatchObject({
      assignedTo: 'peddie',
      dueBy: expect.any(String),
    })
    await expect(footer(page)).toContainText('3 open tasks')

    await button(page, 'Assign to me as Writer').click()
    await expect
      .poll(() => tasksIn(lake).find(({title}) => title === 'Clear the rights')?.assignedTo)
      .toBe('pcora')

    await action(page, 'Move to Approved').click()
    await expect(dialog(page)).toContainText('2 required tasks that are not done yet')
    await expect(button(dialog(page), 'Override')).toHaveCount(0)
    await dialog(page).getByRole('link', {name: 'Check the facts'}).click()
    await expect(page.getByPlaceholder('Task title')).toHaveValue('Check the facts')
    await expect(page.getByText('The minister is on leave').filter({visible: true})).toBeVisible()
    await expect(page.getByText(/Unknown field/)).toHaveCount(0)

    await action(page, 'Move to Approved').click()
    await close(lake, 'Check the facts')
    await expect(dialog(page)).toContainText('one required task that is not done yet')
    await close(lake, 'Clear the rights')
    await button(dialog(page), 'Move to Approved').click()
    await expectStage(page, 'Approved')
  },
)

test('an override takes a reason, and the Audit Trail marks it', async ({lake, open}) => {
  lake.seed([definition({review: gate}), draft()])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  const page = await open('eddie', ARTICLE)
  await chip(page, 'Approved').click()
  await expect(button(dialog(page), 'Override')).toBeDisabled()
  await dialog(page).getByLabel('Reason for overriding').fill('Breaking news')
  await button(dialog(page), 'Override').click()
  await expectStage(page, 'Approved')
  await expect((await openTrail(page)).getByRole('listitem').first()).toContainText(
    /Override.*Breaking news/,
  )
})

test('open tasks hold Publish, also when one is reopened after validation passed', async ({
  lake,
  open,
}) => {
  lake.seed([definition({approved: {...gate, taskTemplates: [task('Proofread')]}}), draft()])
  await script(lake, 'cora', {type: 'move', to: 'approved'})
  const page = await open('eddie', ARTICLE)
  await expect(button(panel(page), 'Override…')).toBeVisible()
  await expect(validationButton(page)).toBeVisible()
  await expect(action(page, 'Publish')).toBeDisabled()

  await close(lake, 'Proofread')
  await action(page, 'Check again').click()
  await expect(action(page, 'Publish')).toBeEnabled()

  const addon = lake.client('ada', {dataset: 'production-comments'})
  await addon.patch(tasksIn(lake)[0]!._id).set({status: 'open'}).commit()
  await expect(action(page, 'Publish')).toBeDisabled()

  await button(panel(page), 'Override…').click()
  await dialog(page).getByLabel('Reason for overriding').fill('Proofread on paper')
  await button(dialog(page), 'Override').click()
  await clickPublish(page)
  await expect.poll(() => lake.document('launch')?.status).toBe('approved')
})

test('when tasks cannot be written the move stands, and one click repairs it', async ({
  lake,
  open,
}) => {
  lake.seed([
    definition({
      draft: {taskTemplates: [task('Pitch it')]},
      review: gate,
      offRamps: [offRamp('Spiked')],
    }),
    draft(),
  ])
  const page = await open('eddie', ARTICLE)
  await button(panel(page), 'Start').click()
  await expect(panel(page).getByRole('link', {name: 'Pitch it'})).toBeVisible()

  const mend = lake.inject({
    match: ({path}) => path === '/data/mutate/production-comments',
    fault: {type: 'fail', status: 403},
    times: Infinity,
  })
  await action(page, 'Move to In Review').click()
  await button(dialog(page), 'Move to In Review').click()
  await expect(dialog(page)).toContainText(
    'Your change is saved, but its tasks could not be written',
  )
  expect(lake.document('drafts.launch')?.status).toBe('in-review')

  await button(dialog(page), 'Close').click()
  mend()
  await button(panel(page), 'Repair tasks').click()
  await expect(panel(page).getByRole('link')).toHaveCount(3)

  await chip(page, 'Spiked').click()
  await dialog(page).getByLabel('Reason').fill('Old news')
  await button(dialog(page), 'Move to Spiked').click()
  await expect.poll(() => tasksIn(lake).map(({status}) => status)).toEqual(Array(4).fill('closed'))
})

test('a click that waits in line is carried out, also when the document moves meanwhile', async ({
  lake,
  open,
}) => {
  lake.seed([definition({review: {taskTemplates: [task('Proofread')]}}), draft()])
  const page = await open('eddie', ARTICLE)
  await expect(button(page, 'Assign to me as Editor')).toBeVisible()
  const letGo = await holdRequest(page, /workflows\.command/)
  await button(page, 'Assign to me as Editor').click()
  await button(page, 'Assign to me as Writer').click()
  await script(lake, 'ada', {type: 'move', to: 'in-review'})
  letGo()
  await expect.poll(() => lake.document('drafts.launch')?.assignments).toHaveLength(2)
  await expect(action(page, 'Move to Approved')).toBeEnabled()
})

test('without the Tasks feature, a checklist holds the gate', async ({lake, open}) => {
  lake.setFeatures({tasks: false})
  lake.seed([definition({review: gate}), draft()])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  const page = await open('cora', ARTICLE)
  await panel(page).getByRole('checkbox', {name: 'Check the facts'}).check()
  await action(page, 'Move to Approved').click()
  await dialog(page).getByRole('checkbox', {name: 'Clear the rights'}).click()
  await button(dialog(page), 'Move to Approved').click()
  await expectStage(page, 'Approved')
  await expect(await openTrail(page)).toContainText('Ticked "Clear the rights"')
  expect(tasksIn(lake)).toEqual([])
})

test("a release version's tasks show in Studio's sidebar", async ({lake, open}) => {
  lake.seed([definition({review: gate}), release('spring'), draft({_id: 'versions.spring.launch'})])
  const page = await open('ada', `${ARTICLE}?perspective=spring`)
  await action(page, 'Move to In Review').click()
  await button(dialog(page), 'Move to In Review').click()
  await footer(page).getByRole('button', {name: '3 open tasks'}).click()
  await expect(page.getByText('Check the facts', {exact: true})).toHaveCount(2)
})

test('definitions, tasks and links stay with their workspace', async ({lake, open}) => {
  lake.seed([definition({review: {label: 'Northern desk'}}), draft()], 'north')
  lake.seed([definition({review: {...gate, label: 'Southern desk'}}), draft()], 'south')
  const page = await open('eddie', '/north/structure/article;launch')
  await expect(action(page, 'Move to Northern desk')).toBeVisible()

  // Without a reload, so that anything kept for the page would leak.
  await page.evaluate(() => {
    history.pushState(null, '', '/south/structure/article;launch')
    dispatchEvent(new PopStateEvent('popstate'))
  })
  await action(page, 'Move to Southern desk').click()
  await button(dialog(page), 'Move to Southern desk').click()
  await expect(panel(page).getByRole('link').first()).toHaveAttribute('href', /^\/south\//)
  expect(tasksIn(lake, 'south')[0]).toMatchObject({
    target: {document: {_dataset: 'south'}},
    context: {notification: {workspaceName: 'south', url: expect.stringContaining('/south/?')}},
  })
  expect(tasksIn(lake, 'north')).toEqual([])
  expect(lake.document('drafts.launch', 'north')).not.toHaveProperty('status')
})
