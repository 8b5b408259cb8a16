import {
  action,
  button,
  clickPublish,
  definition,
  dialog,
  draft,
  expect,
  footer,
  role,
  stage,
  test,
  titleField,
  trailOf,
} from '../harness'

const DESK = '/default/structure/workflowDefinition;desk'

test('an author builds roles and stages from pickers', async ({lake, open}) => {
  lake.seed([
    definition({
      _id: 'drafts.desk',
      review: {requiredApprovals: 2, approverRoles: ['editor'], lockEditing: true},
    }),
  ])
  const page = await open('ada', DESK)
  await expect(
    page.getByText('Each Article goes through Draft, In Review, and Approved.'),
  ).toBeVisible()
  await expect(page.getByTestId('field-stages')).toContainText(
    'Needs 2 approvals from Editor. Nobody can edit.',
  )
  await expect(page.getByTestId('field-documentType').getByRole('option')).toHaveText([
    'Add another type…',
    'Author',
    'Feature',
    'Profile',
    'Ticker',
  ])

  await page
    .getByTestId('field-roles')
    .getByRole('button', {name: /^Writer/})
    .click()
  await expect(dialog(page).getByRole('checkbox', {name: 'contributor', exact: true})).toBeChecked()
  await dialog(page).getByRole('checkbox', {name: 'Vic Viewer'}).check()
  await dialog(page).getByLabel('Approve by link').check()
  await expect(dialog(page)).toContainText('People with no Sanity account')
  await dialog(page).getByRole('textbox', {name: 'Shared inbox'}).fill('desk@example.com')
  await page.screenshot({path: test.info().outputPath('role.png')})
  await page.keyboard.press('Escape')

  await page
    .getByTestId('field-stages')
    .getByRole('button', {name: /^In Review/})
    .click()
  await dialog(page).getByRole('textbox', {name: 'Label'}).fill('On the desk')
  await dialog(page).getByPlaceholder('Find an icon').fill('rocket')
  await button(dialog(page), 'rocket').click()
  await button(dialog(page), 'Pink').click()
  await dialog(page).getByRole('tab', {name: 'Entry', exact: true}).click()
  await dialog(page).getByRole('checkbox', {name: 'Editor'}).check()
  await page.keyboard.press('Escape')

  await expect(page.getByRole('region', {name: 'Preview'})).toContainText('On the desk')
  await clickPublish(page)
  await expect
    .poll(() => lake.document('desk'))
    .toMatchObject({
      roles: [{members: ['pvic'], approveByLink: true, email: 'desk@example.com'}, {}],
      stages: [
        {},
        {label: 'On the desk', icon: 'rocket', color: '#db2777', allowedRoles: ['editor']},
        {},
      ],
    })
})

test('validation names what is wrong with a definition', async ({lake, open}) => {
  lake.seed([
    definition({_id: 'rival', title: 'Rival desk'}),
    definition({
      _id: 'drafts.desk',
      review: {slug: {_type: 'slug', current: 'draft'}, allowedRoles: ['ghost']},
      approved: {enablePublishing: false},
    }),
  ])
  const page = await open('ada', DESK)
  await button(page, 'Validation').click()
  const expectMessages = async (...messages: string[]) => {
    for (const message of messages)
      await expect(page.getByText(message).filter({visible: true}).first()).toBeVisible()
    await expect(action(page, 'Publish')).toBeDisabled()
  }
  await expectMessages(
    '"draft" is used more than once',
    '"ghost" is not one of the roles',
    'Nothing could ever be published',
  )

  lake.seed([
    definition({
      _id: 'drafts.desk',
      roles: [role('Lawyer', {approveByLink: true})],
      review: {
        approverRoles: ['lawyer'],
        requiredApprovals: 1,
        enableNotifications: false,
        condition: 'a ==',
        onlyWhenChanged: ['titel'],
      },
    }),
  ])
  await expectMessages(
    '"Rival desk" already applies',
    'Nobody in the project has the role Lawyer',
    'reviewers get no link',
    'This is not valid GROQ',
    '"article" has no field "titel"',
  )

  lake.seed([
    definition({
      _id: 'drafts.desk',
      documentType: 'workflowDefinition',
      roles: Array.from({length: 51}, (_, at) => role(`Role ${at}`)),
    }),
  ])
  await expectMessages(
    '"workflowDefinition" cannot have a workflow',
    'This list has 51 items, and can have at most 50',
  )

  lake.seed([
    definition({
      _id: 'drafts.desk',
      documentType: 'ticker',
      filter: 'titel == "News"',
      stages: [
        stage('Draft'),
        stage('Approved', {enablePublishing: true}),
        stage('Legal', {requiredApprovals: 1}),
      ],
    }),
  ])
  for (const warning of [
    'cannot hold back publishing',
    '"ticker" has no field "titel"',
    'drag Legal above Approved',
  ])
    await expect(page.getByText(warning).filter({visible: true}).first()).toBeVisible()
  await expect(action(page, 'Publish')).toBeEnabled()
})

test('removing a stage warns, and its documents are moved together, through the gates', async ({
  lake,
  open,
}) => {
  const stages = [
    stage('Draft'),
    stage('Legal', {requireValid: true}),
    stage('Approved', {enablePublishing: true}),
  ]
  lake.seed([
    definition(),
    definition({_id: 'drafts.desk', stages, roles: [role('Author', {projectRoles: ['editor']})]}),
    draft({_id: 'launch', status: 'in-review'}),
    draft({status: 'in-review'}),
    draft({_id: 'drafts.blank', title: undefined, status: 'in-review'}),
    draft({
      _id: 'drafts.safe',
      status: 'draft',
      assignments: [{_key: 'a', assignmentType: 'writer', userId: 'pcora'}],
    }),
  ])
  const page = await open('ada', DESK)
  await button(page, 'Validation').click()
  await expect(
    page
      .getByText('2 documents are in In Review, which you are removing.')
      .filter({visible: true})
      .first(),
  ).toBeVisible()
  await expect(
    page
      .getByText('One document has someone assigned to the role "writer"')
      .filter({visible: true})
      .first(),
  ).toBeVisible()
  await clickPublish(page)

  await expect(
    page.getByText('2 documents are still in "in-review", which is no longer a stage.'),
  ).toBeVisible()
  await page.getByLabel('Move them to').selectOption('Legal')
  await button(page, 'Move').click()
  await expect(dialog(page)).toContainText('Finished 1 of 2 documents. One was refused.')
  await expect(dialog(page)).toContainText('Fix the validation errors before moving to Legal.')
  expect(trailOf(lake).at(-1)).toMatchObject({
    statusSlug: 'legal',
    completedBy: {userId: 'pada'},
    reason: expect.stringContaining('was removed'),
  })
  await button(dialog(page), 'Close').click()
  await expect(page.getByText('One document is still in')).toBeVisible()
})

test('an imported definition is made editable with one click', async ({lake, open}) => {
  lake.seed([
    definition({
      slug: 'desk',
      forwardOnly: 'true',
      description: null,
      stages: [
        {slug: 'draft', color: {hex: '#112233'}},
        {slug: 'done', label: 'Done', enablePublishing: 'yes', dueInDays: '2'},
      ],
    }),
  ])
  const page = await open('ada', DESK)
  await button(page, 'Convert them').click()
  await clickPublish(page)
  await expect
    .poll(() => lake.document('desk'))
    .toMatchObject({
      slug: {current: 'desk'},
      forwardOnly: true,
      stages: [
        {_key: 'draft', label: 'draft', color: '#112233'},
        {_type: 'workflowStage', enablePublishing: true, dueInDays: 2},
      ],
    })
  await expect(button(page, 'Convert them')).toHaveCount(0)
})

test('only definitionRoles can edit a definition', async ({lake, open}) => {
  lake.seed([definition({_id: 'drafts.desk'})])
  const eddie = await open('eddie', '/excluding/structure/workflowDefinition;desk')
  await expect(titleField(eddie)).not.toBeEditable()
  await expect(footer(eddie).getByTestId('action-menu-button')).toHaveCount(0)
  await expect(action(eddie, 'Publish')).toHaveCount(0)

  const ada = await open('ada', '/excluding/structure/workflowDefinition;desk')
  await expect(titleField(ada)).toBeEditable()
})
