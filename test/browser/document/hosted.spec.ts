import {type Lake, USERS} from '../../../dev-studio/lake'
import {
  action,
  ARTICLE,
  definition,
  draft,
  expect,
  expectStage,
  panel,
  script,
  task,
  tasksIn,
  test,
} from '../harness'

const limit = (lake: Lake, limits: object) =>
  lake.setMembers([USERS.ada, USERS.cora, {...USERS.eddie, limits}])

test('a gate follows a stricter definition and a reopened task, though queries lag', async ({
  lake,
  open,
}) => {
  const approved = {taskTemplates: [task('Check')], enableCompletionGating: true}
  lake.seed([definition({approved}), draft()])
  await script(lake, 'eddie', {type: 'move', to: 'approved'})
  const setTask = (status: string) =>
    lake
      .client('ada', {dataset: 'production-comments'})
      .patch(tasksIn(lake)[0]._id)
      .set({status})
      .commit()
  await setTask('closed')
  const page = await open('eddie', ARTICLE)
  await expect(panel(page)).toContainText('Ready to publish')
  await setTask('open')
  await expect(panel(page)).toContainText('Waiting for one required task')
  await setTask('closed')
  await lake
    .client('ada')
    .createOrReplace(definition({approved: {...approved, requiredApprovals: 1}}))
  await expect(panel(page)).toContainText('Waiting for one approval')
  await expect(action(page, 'Publish')).toBeDisabled()
})

test('a document that is linked to Canvas can still be moved', async ({lake, open}) => {
  const link = {
    _id: 'sanity.canvas.link.1',
    _type: 'sanity.canvas.link',
    studioDocumentId: 'drafts.launch',
    canvasDocumentId: 'c',
    isStudioDocumentEditable: false,
  }
  lake.seed([definition(), draft(), link])
  const page = await open('eddie', ARTICLE)
  await expect(page.getByText(/linked to Canvas/i).first()).toBeVisible()
  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
})

test('a role that lacks a grant, or may not read the definition, is told so', async ({
  lake,
  open,
}) => {
  lake.seed([
    definition({review: {taskTemplates: [task('Check')], enableCompletionGating: true}}),
    draft(),
  ])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  limit(lake, {missingGrants: ['sanity.project.datasets/read']})
  const page = await open('eddie', ARTICLE)
  await expect(panel(page)).toContainText('give your role the grant sanity.project.datasets/read')

  limit(lake, {hiddenTypes: ['workflowDefinition']})
  await page.reload()
  await expect(panel(page)).toContainText('permission to read the workflow')
  await expect(action(page, 'Publish')).toBeDisabled()
})
