import {USERS} from '../../../dev-studio/lake'
import {
  action,
  ARTICLE,
  button,
  chip,
  definition,
  dialog,
  draft,
  eventsOf,
  expect,
  expectStage,
  menuItem,
  offRamp,
  oldEntry,
  openTrail,
  panel,
  role,
  script,
  test,
  titleField,
  trailOf,
} from '../harness'

test('a stage lets in only its roles, and only a valid document', async ({lake, open}) => {
  lake.seed([
    definition({
      roles: [role('Editor', {projectRoles: ['editor']}), role('Lawyer', {members: ['pcora']})],
      review: {allowedRoles: ['lawyer'], requireValid: true},
      approved: {allowedRoles: ['editor']},
    }),
    draft({title: undefined}),
  ])
  const cora = await open('cora', ARTICLE)
  await expect(chip(cora, 'In Review')).toHaveAttribute(
    'title',
    'Fix the validation errors before moving to In Review.',
  )
  await expect(action(cora, 'Move to In Review')).toBeDisabled()
  await titleField(cora).fill('Launch')
  await action(cora, 'Move to In Review').click()

  await expect(action(cora, 'Move to Approved')).toBeDisabled()
  await expect(chip(cora, 'Approved')).toHaveAttribute(
    'title',
    'Only someone with the role Editor can move a document to Approved.',
  )

  const vic = await open('vic', ARTICLE)
  await expectStage(vic, 'In Review')
  await expect(chip(vic, 'Draft')).toHaveAttribute(
    'title',
    'You do not have permission to edit this document.',
  )
  await expect(chip(vic, 'Draft')).toBeDisabled()
  await expect(panel(vic).getByRole('combobox', {name: 'Editor'})).toBeDisabled()
})

test('people are picked from those who hold the role, and robots are not among them', async ({
  lake,
  open,
}) => {
  const robot = {
    key: 'robot',
    id: 'probot',
    name: 'Deploy robot',
    role: 'editor',
    isRobot: true,
  } as const
  lake.setMembers([...Object.values(USERS), robot])
  lake.seed([
    definition(),
    draft({
      status: 'in-review',
      statuses: [oldEntry('draft', 'Draft', 'pgone'), oldEntry('in-review', 'In Review', 'probot')],
    }),
  ])
  const page = await open('eddie', ARTICLE)
  const editor = panel(page).getByRole('combobox', {name: 'Editor'})
  await expect(editor.getByRole('option')).toHaveText(['Unassigned', 'Ada Admin', 'Eddie Editor'])
  await editor.selectOption('Ada Admin')
  await button(page, 'Assign to me as Writer').click()
  await expect
    .poll(() => lake.document('drafts.launch')?.assignments)
    .toMatchObject([
      {_type: 'assignment', assignmentType: 'editor', userId: 'pada'},
      {_type: 'assignment', assignmentType: 'writer', userId: 'peddie'},
    ])
  await expect(panel(page).getByRole('img', {name: 'Ada Admin'})).toBeVisible()

  await expect((await openTrail(page)).getByRole('listitem')).toContainText([
    'Assigned Eddie Editor as Writer',
    'Assigned Ada Admin as Editor',
    /Deploy robot.*Moved from Draft to In Review/,
    /Unknown user.*Moved to Draft/,
  ])
})

test('the pane works when the member list fails', async ({lake, open}) => {
  lake.seed([
    definition(),
    draft({status: 'draft', statuses: [oldEntry('draft', 'Draft', 'pada')]}),
  ])
  lake.inject({
    match: ({query}) => Boolean(query.tag?.endsWith('workflows.members')),
    fault: {type: 'fail', status: 403},
    times: Infinity,
  })
  const page = await open('eddie', ARTICLE)
  await expect(panel(page)).toContainText('The members of the project could not be loaded')
  await action(page, 'Move to In Review').click()
  await expect((await openTrail(page)).getByRole('listitem')).toContainText([
    'Eddie Editor',
    'Ada Admin',
  ])
})

test('an off-ramp takes a role and a reason, unpublishes, and has a way back', async ({
  lake,
  open,
}) => {
  const fan = {_id: 'ann', _type: 'author', bestKnownFor: {_type: 'reference', _ref: 'launch'}}
  lake.seed([
    definition({
      roles: [
        role('Editor', {projectRoles: ['editor']}),
        role('Chief', {projectRoles: ['administrator']}),
      ],
      offRamps: [
        offRamp('Spiked', {unpublishOnEntry: true, allowedRoles: ['editor']}),
        offRamp('Archived', {allowedRoles: ['chief']}),
      ],
    }),
    draft({_id: 'launch', status: 'approved'}),
    fan,
  ])
  const page = await open('eddie', ARTICLE)
  await expect(chip(page, 'Archived')).toHaveAttribute(
    'title',
    'Only someone with the role Chief can move a document to Archived.',
  )
  await (await menuItem(page, 'Move to Spiked')).click()
  const confirm = button(dialog(page), 'Move to Spiked')
  await expect(dialog(page)).toContainText('This unpublishes the document')
  await expect(confirm).toBeDisabled()

  await dialog(page).getByLabel('Reason').fill('The source withdrew')
  await confirm.click()
  await expect(dialog(page)).toContainText('Other documents refer to this one')
  expect(lake.document('drafts.launch')).toBeUndefined()

  await lake.client('ada').delete('ann')
  await confirm.click()
  await expectStage(page, 'Spiked')
  await expect(panel(page)).toContainText('The source withdrew')
  expect(lake.document('launch')).toBeUndefined()

  await action(page, 'Return to Approved').click()
  await expectStage(page, 'Approved')
})

test('a duplicate has no status, trail or approvals', async ({lake, open}) => {
  lake.seed([definition({review: {requiredApprovals: 1}}), draft()])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  await script(lake, 'eddie', {type: 'approve', advance: true})
  const page = await open('eddie', ARTICLE)
  await expectStage(page, 'Approved')
  await (await menuItem(page, 'Duplicate')).click()
  await expectStage(page, 'Draft')

  const copy = lake
    .documents()
    .find(({_id, _type}) => _type === 'article' && _id !== 'drafts.launch')
  expect(Object.keys(copy ?? {}).filter((key) => !key.startsWith('_'))).toEqual(['title'])
  expect(eventsOf(lake)).toHaveLength(4)
})

test('markup and scripts in a definition or a reason stay inert', async ({lake, open}) => {
  const markup = '<img src=x onerror="document.title=1"> $t(x) {{stage}}'
  const link = {_type: 'link', _key: 'l', href: 'javascript:document.title=1'}
  const guidance = [
    {
      _type: 'block',
      _key: 'b',
      markDefs: [link],
      children: [{_type: 'span', _key: 's', text: markup, marks: ['l']}],
    },
  ]
  lake.seed([
    definition({
      review: {label: markup, color: 'red;background:url(//x)', stageCriteria: guidance},
    }),
    draft(),
  ])
  const page = await open('eddie', ARTICLE)
  await action(page, `Move to ${markup}`).click()
  await expect(dialog(page).getByText(markup, {exact: true})).toBeVisible()
  await expect(dialog(page).locator('a, img')).toHaveCount(0)
  await dialog(page).getByLabel('Note').fill(markup)
  await button(dialog(page), `Move to ${markup}`).click()

  await expectStage(page, markup)
  await expect((await openTrail(page)).getByText(markup, {exact: true})).toBeVisible()
  await expect(page.locator('img[src=x], [style*="//x"]')).toHaveCount(0)
  expect(trailOf(lake).at(-1)?.reason).toBe(markup)
})
