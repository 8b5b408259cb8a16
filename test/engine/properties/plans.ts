import fc from 'fast-check'

import {
  definition,
  gatedBy,
  offRamp,
  stage,
  type StoredDefinition,
  task,
} from '../../support/definitions'

export interface StagePlan {
  readonly canPublish: boolean
  readonly editorsEnter: boolean
  readonly quorum: number
  readonly editorsApprove: boolean
  readonly selfApproval: boolean
  readonly laterEdits: boolean
  /** It has a required task, which administrators may override. */
  readonly hasTask: boolean
  readonly onlyIfRisky: boolean
}

export interface Plan {
  readonly stages: readonly StagePlan[]
  readonly forwardOnly: boolean
  readonly reviewEdits: boolean
  readonly checklist: boolean
}

const sometimes = fc.constantFrom(false, false, true)

const stagePlans: fc.Arbitrary<StagePlan> = fc.record({
  canPublish: sometimes,
  editorsEnter: sometimes,
  quorum: fc.constantFrom(0, 0, 1, 1, 2),
  editorsApprove: sometimes,
  selfApproval: sometimes,
  laterEdits: sometimes,
  hasTask: fc.boolean(),
  onlyIfRisky: sometimes,
})

export const plans: fc.Arbitrary<Plan> = fc
  .record({
    first: stagePlans,
    middle: fc.array(stagePlans, {minLength: 1, maxLength: 3, size: 'max'}),
    last: stagePlans,
    forwardOnly: sometimes,
    reviewEdits: fc.boolean(),
    checklist: sometimes,
  })
  .map(({first, middle, last, ...switches}) => ({
    ...switches,
    stages: [{...first, canPublish: false, quorum: 0}, ...middle, {...last, canPublish: true}],
  }))

/** Its stages have the slugs `0`, `1` and so on. */
export function definitionOf({stages, forwardOnly, reviewEdits}: Plan): StoredDefinition {
  return definition({
    forwardOnly,
    reviewEdits,
    stages: stages.map((plan, index) =>
      stage(String(index), {
        enablePublishing: plan.canPublish,
        allowedRoles: plan.editorsEnter ? ['editor'] : [],
        requiredApprovals: plan.quorum,
        approverRoles: plan.editorsApprove ? ['editor'] : [],
        allowSelfApproval: plan.selfApproval,
        allowLaterEdits: plan.laterEdits,
        gatingOverrideRoles: ['chief'],
        condition: plan.onlyIfRisky ? 'risky == true' : undefined,
        ...(plan.hasTask && gatedBy(task('Check'))),
      }),
    ),
    offRamps: [
      offRamp('pulled', {unpublishOnEntry: true}),
      // Without `reviewEdits`, an off-ramp that can publish is a way past the gates on purpose.
      offRamp('archived', {enablePublishing: reviewEdits}),
    ],
  })
}
