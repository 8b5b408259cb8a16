import {recordIdOf} from '../../../src/store/record/record'
import {USERS} from '../../../dev-studio/lake'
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
  expect,
  expectHeldBack,
  expectStage,
  footer,
  menuItem,
  oldEntry,
  openTrail,
  ourRequests,
  panel,
  script,
  stage,
  starter,
  test,
  titleField,
  trailOf,
} from '../harness'

const review = {
  requiredApprovals: 2,
  approverRoles: ['editor'],
  lockEditing: true,
  editorRoles: ['editor'],
}

test('three people take an article through review, and only what they approved is published', async ({
  lake,
  open,
}) => {
  lake.seed([definition({reviewEdits: true, forwardOnly: true, review}), draft()])
  const cora = await open('cora', ARTICLE)
  const eddie = await open('eddie', ARTICLE)
  const ada = await open('ada', ARTICLE)

  await test.step('submit', async () => {
    await action(cora, 'Move to In Review').click()
    await expect(titleField(cora)).not.toBeEditable()
    await expect(panel(cora)).toContainText(
      'Editing is locked in this stage. Only someone with the role Editor can edit.',
    )
    await expect(panel(cora)).toContainText(
      'Waiting for 2 approvals, from Ada Admin and Eddie Editor. You submitted it, so someone else has to approve it.',
    )
    await expect(button(panel(cora), 'Withdraw submission')).toBeVisible()
    await expect(button(panel(cora), 'Request changes')).toHaveCount(0)
  })
  await test.step('approve, edit, void', async () => {
    await action(eddie, 'Approve').click()
    await expect(panel(ada)).toContainText('1 of 2')
    await expect(panel(cora)).toContainText('Waiting for one more approval, from Ada Admin.')
    await expect(
      panel(ada).getByRole('group', {name: 'Approvals'}).getByRole('img', {name: 'Eddie Editor'}),
    ).toBeVisible()
    await titleField(ada).fill('Launch?')
    await expect(panel(eddie)).toContainText(/0 of 2.*earlier approvals no longer count/)
    await titleField(ada).fill('Launch')
    await expect(panel(eddie)).toContainText('1 of 2')
  })
  await test.step('request changes, resubmit', async () => {
    await button(panel(ada), 'Request changes').click()
    await dialog(ada).getByLabel('What needs to change?').fill('Say what is launched')
    await button(dialog(ada), 'Request changes').click()
    await expect(panel(cora)).toContainText(/Ada Admin requested changes.*Say what is launched/)
    await titleField(cora).fill('Ship launched')
    await action(cora, 'Resubmit to In Review').click()
    await expect(panel(cora)).toContainText('0 of 2')
  })
  await test.step('approve, publish', async () => {
    await action(eddie, 'Approve').click()
    await expectHeldBack(eddie)
    await action(ada, 'Approve and move to Approved').click()
    await expectStage(ada, 'Approved')
    expect(lake.document('launch')).toBeUndefined()
    await clickPublish(eddie)
    await expect.poll(() => lake.document('launch')?.title).toBe('Ship launched')
    await expect(panel(eddie)).not.toContainText('changed since it was approved')
  })
  await test.step('edit again, blocked', async () => {
    await titleField(eddie).fill('Ship sunk')
    await expect(panel(eddie)).toContainText('changed since it was approved')
    await expect(action(eddie, 'Send for review again')).toBeEnabled()
    await expect(await menuItem(eddie, 'Publish')).toBeDisabled()
    await expect(eddie.getByRole('menuitem', {name: 'Schedule publish'})).toBeDisabled()
    await eddie.keyboard.press('Escape')
    await action(eddie, 'Send for review again').click()
    await expectStage(eddie, 'In Review')
    await expect(panel(eddie)).toContainText(
      /not enough people in this project.*Ada Admin can approve it/,
    )
    await expect(action(eddie, 'Move to Approved')).toBeDisabled()
  })
  await expect((await openTrail(ada)).getByRole('heading', {level: 2})).toHaveText([
    'Round 2',
    'Round 1',
  ])
  expect(lake.document('launch')?.title).toBe('Ship launched')
})

test('someone who tries a workflow alone is shown how to approve their own work', async ({
  lake,
  open,
}) => {
  lake.setMembers([USERS.ada])
  lake.seed([starter('simple'), draft()])
  const ada = await open('ada', ARTICLE)
  await action(ada, 'Move to In Review').click()
  await expect(panel(ada)).toContainText('You submitted it, so someone else has to approve it.')
  await button(panel(ada), 'Details').click()

  await panel(ada).getByRole('link', {name: 'Open the workflow'}).click()
  await dialog(ada).getByRole('tab', {name: 'Review', exact: true}).click()
  await dialog(ada).getByText('More options').click()
  await dialog(ada).getByLabel('Allow self-approval').click()
  await expect
    .poll(() => lake.document('drafts.simple')?.stages)
    .toContainEqual(expect.objectContaining({_key: 'in-review', allowSelfApproval: true}))
  await dialog(ada).getByRole('button', {name: 'Close dialog'}).click()
  await expect(footer(ada)).not.toContainText('Saving')
  await clickPublish(ada)
  await expect.poll(() => lake.document('drafts.simple')).toBeUndefined()

  await ada.goto(ARTICLE)
  await action(ada, 'Approve and move to Approved').click()
  await expectStage(ada, 'Approved')
})

test('a lock reaches nested fields and rich text, and leaves reviewers their buttons', async ({
  lake,
  open,
}) => {
  lake.seed([
    definition({documentType: 'feature', review: {requiredApprovals: 2, lockEditing: true}}),
    draft({_type: 'feature', status: 'in-review', body: blocks('Once upon a time')}),
  ])
  const page = await open('eddie', '/first/structure/feature;launch')
  const summary = page.getByTestId('field-seo.summary').getByRole('textbox')
  await expect(summary).not.toBeEditable()
  await expect(page.getByTestId('field-body')).toContainText('Once upon a time')
  await expect(page.getByTestId('field-body').locator('[contenteditable=true]')).toHaveCount(0)

  await button(page, 'Assign to me as Editor').click()
  await action(page, 'Approve').click()
  await button(panel(page), 'Withdraw approval').click()
  await expect(panel(page)).toContainText('0 of 2')
  await chip(page, 'Draft').click()
  await expect(summary).toBeEditable()
})

test('content that changes behind the dialog is not approved unseen', async ({lake, open}) => {
  lake.seed([
    definition({review: {requiredApprovals: 1}, approved: {stageCriteria: blocks('Sure?')}}),
    draft(),
  ])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  const page = await open('eddie', ARTICLE)
  await action(page, 'Approve and move to Approved').click()
  await expect(dialog(page)).toContainText('Sure?')
  await lake.client('cora').patch('drafts.launch').set({title: 'Swapped'}).commit()
  await expect(page.getByTestId('field-title').locator('input')).toHaveValue('Swapped')
  await button(dialog(page), 'Approve and move to Approved').click()
  await expect(dialog(page)).toContainText('The content changed while you were acting on it')
  expect(lake.document('drafts.launch')?.status).toBe('in-review')
})

test('a conditional stage is skipped, until the content comes to need it', async ({lake, open}) => {
  const stages = [
    stage('Draft'),
    stage('Legal', {condition: 'sensitive == true'}),
    stage('Approved', {enablePublishing: true}),
  ]
  lake.seed([definition({stages, forwardOnly: true}), draft()])
  const page = await open('eddie', ARTICLE)
  await action(page, 'Move to Approved').click()
  await expect(action(page, 'Publish')).toBeEnabled()
  await expect(chip(page, 'Legal')).toHaveAccessibleName('Legal, skipped')

  await page.locator('input#sensitive').click()
  await expect(panel(page)).toContainText('must reach Legal first')
  await action(page, 'Send back to Legal').click()
  await expectStage(page, 'Legal')
  await expect(await openTrail(page)).toContainText(
    'Skipped Legal, which is only needed when Sensitive is on.',
  )
})

test('a document whose content selects another workflow is offered a restart there', async ({
  lake,
  open,
}) => {
  const norwegian = {
    _id: 'norsk',
    title: 'Norsk',
    filter: 'language == "nb"',
    draft: {label: 'Utkast'},
  }
  lake.seed([definition(), definition(norwegian), draft()])
  await script(lake, 'eddie', {type: 'move', to: 'in-review'})
  const page = await open('eddie', ARTICLE)
  await expectStage(page, 'In Review')
  await page.getByTestId('field-language').getByRole('textbox').fill('nb')
  await expect(panel(page)).toContainText('The workflow "Norsk" now applies to this document')
  await action(page, 'Restart in Utkast').click()
  await expectStage(page, 'Utkast')
  expect(trailOf(lake).at(-1)).toMatchObject({event: 'restart', workflowId: 'norsk'})
})

test('the publisher is warned before overwriting a change to the live copy', async ({
  lake,
  open,
}) => {
  lake.seed([definition(), draft({_id: 'launch', language: 'en'})])
  await script(lake, 'eddie', {type: 'move', to: 'approved'})
  await lake.client('ada').patch('launch').set({language: 'en-GB'}).commit()
  const page = await open('eddie', ARTICLE)
  await expect(panel(page)).toContainText('Publishing overwrites its changes to Language.')
  await clickPublish(page)
  await expect(page.getByText('Publishing overwrites its changes to Language.')).toHaveCount(2)
  expect(lake.document('launch')?.language).toBe('en-GB')
  await button(page, 'Confirm').click()
  await expect.poll(() => lake.document('launch')?.language).toBe('en')
})

test('a trail or a record of 5,000 entries is drawn a page at a time', async ({lake, open}) => {
  const statuses = Array.from({length: 5000}, (_, at) => ({
    ...oldEntry('draft', 'Draft'),
    _key: `k${at}`,
    reason: `Entry ${at}`,
  }))
  lake.seed([definition(), draft({status: 'draft', statuses})])
  const trail = await openTrail(await open('eddie', ARTICLE))
  await expect(trail.getByRole('listitem')).toHaveCount(50)
  await expect(trail.getByRole('listitem').first()).toContainText('Entry 4999')
  await button(trail, 'Show older entries').click()
  await expect(trail.getByRole('listitem').last()).toContainText('Entry 4900')

  // Under `trimTrail` only the record has them, and only its end is fetched.
  const entries = statuses.map((entry) => ({...entry, reason: `Recorded ${entry._key}`}))
  lake.seed([{_id: recordIdOf('launch'), _type: 'workflow.record', entries}, draft()])
  await expect(trail.getByRole('listitem').first()).toContainText('Recorded k4999')
  for (const last of [4850, 4800]) {
    await button(trail, 'Show older entries').click()
    await expect(trail.getByRole('listitem').last()).toContainText(`Recorded k${last}`)
  }
  const reads = ourRequests(lake).filter(({query}) => query.tag.endsWith('workflows.record'))
  expect(Math.max(...reads.map(({bytes}) => bytes))).toBeLessThan(100_000)
})
