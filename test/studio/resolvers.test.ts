import {
  createWorkflowOffRampSlotAction,
  workflowAuditTrailActionResolver,
  workflowOffRampDocumentActionsResolver,
  workflowTransitionActionResolver,
} from 'sanity-plugin-workflows/actions'
import {expect, test} from 'vitest'

const publish = Object.assign(() => null, {action: 'publish' as const})
const article = {schemaType: 'article'}

test.each([
  workflowAuditTrailActionResolver,
  workflowTransitionActionResolver,
  workflowOffRampDocumentActionsResolver,
])("%o takes a context that has only the type's name", (resolve) => {
  const actions = resolve([publish], article)
  expect(actions.length).toBeGreaterThan(1)
  expect(resolve(actions, article)).toEqual(actions)
  expect(resolve([publish], {schemaType: 'workflowDefinition'})).toEqual([publish])
})

test('an off-ramp action is named by its position, and is mounted once', () => {
  const own = createWorkflowOffRampSlotAction('article', 1)
  const names = workflowOffRampDocumentActionsResolver([own], article).map(({action}) => action)
  expect(names.slice(0, 3)).toEqual(['workflowOffRamp.1', 'workflowOffRamp.0', 'workflowOffRamp.2'])
})
