import {
  action,
  ARTICLE,
  button,
  chip,
  clickPublish,
  definition,
  draft,
  eventsOf,
  expect,
  expectHeldBack,
  expectStage,
  footer,
  menuItem,
  openFromList,
  ourRequests,
  panel,
  release,
  script,
  test,
  titleField,
  trailOf,
  validationButton,
} from '../harness'
import {dialog} from '../harness/pane'

test('other plugins that wrap Publish still run, listed before or after ours', async ({
  lake,
  open,
}) => {
  lake.seed([definition(), draft({status: 'in-review'})])
  const page = await open('eddie', '/wrapped/structure/article;launch')
  await expectHeldBack(page)
  await action(page, 'Move to Approved').click()
  await clickPublish(page)
  await expect.poll(() => lake.document('launch')?.status).toBe('approved')
  await expect(page.locator('body')).toHaveAttribute('data-before', 'called')
  await expect(page.locator('body')).toHaveAttribute('data-after', 'called')
})

test('a draft that a script has marked to unpublish says why it cannot be published', async ({
  lake,
  open,
}) => {
  const approved = draft({status: 'approved'})
  lake.seed([definition(), {...approved, _system: {delete: true}}])
  const page = await open('eddie', ARTICLE)
  await expect(panel(page)).toContainText('This copy is marked to take its page down')
  await expect(action(page, 'Publish')).toBeDisabled()
  await page.screenshot({path: test.info().outputPath('marked.png')})
  lake.seed([approved])
  await expect(action(page, 'Publish')).toBeEnabled()
})

test('a definition counts from when it is published, and not before', async ({lake, open}) => {
  const renamed = definition({review: {label: 'On the desk'}})
  lake.seed([definition(), {...renamed, _id: 'drafts.desk'}, draft()])
  const page = await open('eddie', ARTICLE)
  await expect(action(page, 'Move to In Review')).toBeVisible()
  lake.seed([renamed])
  await expect(action(page, 'Move to On the desk')).toBeVisible()
})

test('a type with no workflow is as it is without the plugin', async ({lake, open}) => {
  const author = {_id: 'drafts.ann', _type: 'author', title: 'Ann'}
  lake.seed([definition(), author])
  lake.seed([author], 'plain')
  const seen = []
  for (const setup of ['plain', 'default']) {
    const page = await open('eddie', `/${setup}/structure/author;ann`)
    await expect(action(page, 'Publish')).toBeEnabled()
    await expect(await menuItem(page, 'Duplicate')).toBeEnabled()
    seen.push({
      form: await page.getByTestId('form-view').innerText(),
      menu: await page.getByRole('menuitem').allInnerTexts(),
      trailButtons: await button(page, 'Audit Trail').count(),
    })
    await page.keyboard.press('Escape')
    await clickPublish(page)
  }
  expect(seen[1]).toEqual(seen[0])
  await expect
    .poll(() => Object.keys(lake.document('ann') ?? {}).filter((key) => !key.startsWith('_')))
    .toEqual(['title'])
  expect(ourRequests(lake).filter(({method}) => method === 'POST')).toEqual([])
})

test('an approved draft publishes, whatever stage the live copy is in', async ({lake, open}) => {
  lake.seed([
    definition(),
    draft({_id: 'launch', title: 'Old', status: 'draft'}),
    draft({status: 'approved'}),
    draft({_id: 'second', title: 'Old'}),
    draft({_id: 'drafts.second', title: 'Second', status: 'approved'}),
  ])
  const page = await open('eddie', ARTICLE)
  await clickPublish(page)
  await expect.poll(() => lake.document('launch')?.title).toBe('Launch')
  await openFromList(page, 'Second')
  await expect(titleField(page)).toHaveValue('Second')
  await clickPublish(page)
  await expect.poll(() => lake.document('second')?.title).toBe('Second')
})

test(
  'a release cannot be published until its version has been through the workflow',
  {tag: '@install'},
  async ({lake, open}) => {
    lake.seed([
      definition(),
      release('spring'),
      draft({_id: 'versions.spring.launch'}),
      draft({title: 'Elsewhere'}),
    ])
    const overview = await open('ada', '/default/releases/spring')
    await expect(overview.getByText('Errors (1)')).toBeVisible()
    await expect(overview.getByTestId('publish-all-button')).toBeDisabled()

    const page = await open('ada', `${ARTICLE}?perspective=spring`)
    await validationButton(page).click()
    await expect(
      page
        .getByText('Cannot publish - document must reach Approved')
        .filter({visible: true})
        .first(),
    ).toBeVisible()
    await action(page, 'Move to In Review').click()
    await action(page, 'Move to Approved').click()
    await expectStage(page, 'Approved')
    expect(trailOf(lake)).toEqual([])
    await expect(overview.getByTestId('publish-all-button')).toBeEnabled()
  },
)

test('a version whose release does not exist is validated to the end', async ({lake, open}) => {
  lake.seed([definition(), draft({_id: 'versions.ghost.launch'})])
  const page = await open('ada', `${ARTICLE}?perspective=ghost`)
  await expectStage(page, 'Draft')
  await validationButton(page).click()
  await expect(
    page.getByText('Cannot publish - document must reach Approved').filter({visible: true}).first(),
  ).toBeVisible()
})

test('a definition that cannot be read holds the gate shut, and names its fault', async ({
  lake,
  open,
}) => {
  lake.seed([definition({approved: {enablePublishing: 'perhaps'}}), draft({status: 'approved'})])
  const page = await open('eddie', ARTICLE)
  await expect(panel(page)).toContainText('stages[2].enablePublishing must be true or false')
  await expect(action(page, 'Publish')).toBeDisabled()
})

test('while definitions cannot be fetched nothing publishes, and one click recovers', async ({
  lake,
  open,
}) => {
  lake.seed([definition(), draft({status: 'approved'})])
  const mend = lake.inject({
    match: ({path, query}) =>
      path.startsWith('/data/query') && Boolean(query.tag?.endsWith('workflows.definitions')),
    fault: {type: 'fail', status: 500},
    times: Infinity,
  })
  const page = await open('eddie', ARTICLE)
  await expect(panel(page)).toContainText('The workflows could not be loaded')
  await expect(validationButton(page)).toBeVisible()
  await expect(action(page, 'Publish')).toBeDisabled()

  mend()
  await action(page, 'Check again').click()
  await clickPublish(page)
  await expect.poll(() => lake.document('launch')?.status).toBe('approved')
})

test('after its listeners drop, a pane catches up on what it missed', async ({lake, open}) => {
  lake.seed([definition(), draft()])
  const page = await open('eddie', ARTICLE)
  await expect(action(page, 'Move to In Review')).toBeEnabled()
  const mend = lake.inject({
    match: ({path}) => path.startsWith('/data/listen'),
    fault: {type: 'drop', when: 'before'},
    times: Infinity,
  })
  lake.dropStreams()
  await expect(chip(page, 'In Review')).toHaveAttribute('title', 'Waiting for the connection…')
  lake.seed([definition({review: {label: 'On the desk'}})])
  mend()
  await action(page, 'Move to On the desk').click()
  await expectStage(page, 'On the desk')
})

for (const setup of ['default', 'first']) {
  test(`restoring a revision brings back content, not its status (${setup})`, async ({
    lake,
    open,
  }) => {
    lake.seed([definition(), draft()])
    await script(lake, 'eddie', {type: 'move', to: 'approved'})
    const approved = lake.document('drafts.launch')?._rev
    await script(lake, 'eddie', {type: 'move', to: 'draft'})
    await lake.client('eddie').patch('drafts.launch').set({title: 'Oops', language: 'nb'}).commit()

    const page = await open('eddie', `/${setup}/structure/article;launch,rev=${approved}`)
    await button(page, 'Revert to revision').click()
    await button(page, 'Confirm').click()
    await expect.poll(() => lake.document('drafts.launch')?.title).toBe('Launch')
    expect(lake.document('drafts.launch')).not.toHaveProperty('language')
    expect(lake.document('drafts.launch')?.status).toBe('draft')
    expect(eventsOf(lake)).toEqual(['start', 'move', 'move'])
  })
}

for (const setup of ['default', 'declared']) {
  test(`Review changes and the clipboard reach only the content, and not past a lock (${setup})`, async ({
    lake,
    open,
  }) => {
    lake.seed([
      definition({review: {lockEditing: true}}),
      draft(),
      draft({_id: 'drafts.other', title: 'Other'}),
    ])
    await script(lake, 'eddie', {type: 'move', to: 'approved'})
    await lake.client('eddie').action({
      actionType: 'sanity.action.document.publish',
      draftId: 'drafts.launch',
      publishedId: 'launch',
    })
    await script(lake, 'eddie', {type: 'move', to: 'draft'})
    await lake
      .client('eddie')
      .patch('drafts.launch')
      .set({title: 'Edited', language: 'nb'})
      .commit()
    await script(lake, 'eddie', {type: 'move', to: 'in-review'})

    const page = await open(
      'eddie',
      `/${setup}/structure/article;launch,inspect=sanity%2Fstructure%2Fhistory,changesInspectorTab=review`,
      // Wide enough for the list to stay open beside the inspector.
      {viewport: {width: 1900, height: 800}},
    )
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    const changes = page.locator('#review-panel')
    const revertAll = changes.getByRole('button', {name: /^Revert all/})
    const documentMenu = async (item: string) => {
      await page.getByTestId('document-pane').getByTestId('pane-context-menu-button').click()
      await expect(page.getByRole('menuitem', {name: 'Copy document'})).toBeVisible()
      return page.getByRole('menuitem', {name: item})
    }
    await expect(panel(page)).toContainText('Editing is locked')
    await expect(changes).toContainText('Language')
    await expect(changes).not.toContainText(/status/i)
    await expect(revertAll).toHaveCount(0)

    await chip(page, 'Draft').click()
    await revertAll.click()
    await page.getByTestId('confirm-popover-confirm-button').click()
    await expect.poll(() => lake.document('drafts.launch')?.title).toBe('Launch')
    expect(lake.document('drafts.launch')?.status).toBe('draft')
    expect(trailOf(lake)).toHaveLength(5)

    await script(lake, 'eddie', {type: 'start'}, 'other')
    await (await documentMenu('Copy document')).click()
    await openFromList(page, 'Other')
    await expect(titleField(page)).toHaveValue('Other')
    await (await documentMenu('Paste document')).click()
    await expect.poll(() => lake.document('drafts.other')?.title).toBe('Launch')
    expect(eventsOf(lake, 'drafts.other')).toEqual(['start'])

    await titleField(page).fill('Another')
    await action(page, 'Move to In Review').click()
    await expect(panel(page)).toContainText('Editing is locked')
    await (await documentMenu('Paste document')).click()
    await expect(dialog(page)).toContainText('Editing is locked at the In Review stage')
    expect(lake.document('drafts.other')?.title).toBe('Another')
  })
}

test('discarding a draft says which entries go with it', async ({lake, open}) => {
  lake.seed([definition(), draft({_id: 'launch'})])
  await script(lake, 'eddie', {type: 'move', to: 'in-review'})
  const page = await open('eddie', ARTICLE)
  await expectStage(page, 'In Review')
  await (await menuItem(page, 'Discard changes')).click()
  await expect(
    page.getByText('also drops the 2 Audit Trail entries made since the last publish'),
  ).toBeVisible()
  await button(page, 'Confirm').click()
  await button(page.getByRole('dialog'), 'Discard changes').click()
  await expectStage(page, 'Draft')
})

test('junk in the workflow fields crashes nothing and opens no gate', async ({lake, open}) => {
  const junk = [
    {status: {approved: true}},
    {
      status: 'costing',
      statuses: [null, 7, {statusSlug: 'approved', completedBy: 'x', completedAt: {}}],
    },
    {status: 'approved', statuses: 'approved', assignments: 'me'},
    {
      status: 'in-review',
      assignments: [null, {assignmentType: 3}, {assignmentType: 'writer', userId: '../x'}],
    },
  ]
  lake.seed([
    definition(),
    ...junk.map((fields, at) => draft({_id: `drafts.junk${at}`, title: `Junk ${at}`, ...fields})),
  ])
  const page = await open('eddie', '/default/structure/article')
  for (const at of junk.keys()) {
    await openFromList(page, `Junk ${at}`)
    await expect(titleField(page)).toHaveValue(`Junk ${at}`)
    await expect(chip(page, 'Draft')).toBeVisible()
    await expect(validationButton(page)).toBeVisible()
    await expect(
      footer(page).getByRole('button', {name: 'Publish', exact: true, disabled: false}),
    ).toHaveCount(0)
  }
})

test('a stranded document is offered a restart', async ({lake, open}) => {
  lake.seed([definition(), draft({status: 'costing'})])
  const page = await open('eddie', ARTICLE)
  await expect(panel(page)).toContainText(
    'This document is in the stage "costing", which its workflow does not have',
  )
  await action(page, 'Restart in Draft').click()
  await expectStage(page, 'Draft')
})
