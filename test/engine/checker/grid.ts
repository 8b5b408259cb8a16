import {definition, gatedBy, offRamp, role, stage, task} from '../../support/definitions'
import type {Rules, StagePlan} from './promise'

export const PEOPLE = ['cora', 'eddie', 'ada']
const EDITORS = ['eddie', 'ada']
const CHIEF = ['ada']

export interface Plan extends Rules {
  readonly name: string
  readonly forwardOnly?: boolean
  /** The project has Studio's tasks, in place of the checklist. */
  readonly studioTasks?: boolean
  /** A release version lives beside the draft, and a script may change the live copy. */
  readonly versions?: boolean
  readonly trimTrail?: boolean
  /** People set deadlines and check the live page, which the promise takes no notice of. */
  readonly plans?: boolean
  /** A script sets and clears Sanity's mark to unpublish. */
  readonly marks?: boolean
}

const DRAFT: StagePlan = {}
const REVIEW: StagePlan = {quorum: 1, approvers: EDITORS}
const CHECK: StagePlan = {task: CHIEF}
const APPROVED: StagePlan = {publishes: true}
const HOLD = {}
const SPIKE = {admits: EDITORS, unpublishes: true}

const WORKFLOWS: Record<string, Omit<Plan, 'name' | 'reviewEdits'>> = {
  'simple': {stages: [DRAFT, REVIEW, APPROVED], offRamps: [HOLD]},
  'newsroom': {
    stages: [DRAFT, CHECK, {...REVIEW, lock: EDITORS, confirms: true}, APPROVED],
    offRamps: [SPIKE],
    studioTasks: true,
  },
  'a hold during changes': {stages: [DRAFT, {}, REVIEW, APPROVED], offRamps: [HOLD]},
  'a task in the first stage': {stages: [CHECK, {}, APPROVED], offRamps: [HOLD]},
  'a stage with a role': {stages: [DRAFT, {admits: CHIEF}, {}, APPROVED]},
  'a sign-off with a role': {stages: [DRAFT, CHECK, {...APPROVED, admits: CHIEF}]},
  'confirmed edits': {stages: [DRAFT, {...REVIEW, confirms: true}, {}, APPROVED]},
  'confirmed at the end': {stages: [DRAFT, {...APPROVED, ...REVIEW, confirms: true}]},
  'a bypass': {
    stages: [DRAFT, CHECK, REVIEW, APPROVED],
    offRamps: [{admits: ['eddie']}],
    bypass: CHIEF,
  },
  'a bypass and gates at the end': {
    stages: [DRAFT, {admits: ['cora']}, {...APPROVED, ...REVIEW}],
    bypass: CHIEF,
  },
  'take-downs': {stages: [DRAFT, APPROVED], offRamps: [SPIKE], takeDown: CHIEF},
  'a mark': {stages: [DRAFT, APPROVED], offRamps: [{publishes: true}], bypass: CHIEF, marks: true},
  'a robot': {
    stages: [DRAFT, {quorum: 1, approvers: ['eddie', 'ada']}, {quorum: 1}, APPROVED],
    robots: ['eddie'],
  },
  'deadlines': {stages: [DRAFT, {...REVIEW, lock: []}, APPROVED], plans: true},
  'two approvals': {stages: [DRAFT, {quorum: 2}, APPROVED]},
  'one of each role': {
    stages: [DRAFT, {quorum: 2, fromEach: [EDITORS, ['cora']], selfApproval: true}, APPROVED],
  },
  'two roles in one person': {stages: [DRAFT, {quorum: 2, fromEach: [EDITORS, CHIEF]}, APPROVED]},
  'open comments': {
    stages: [DRAFT, {comments: CHIEF}, {...APPROVED, comments: CHIEF}],
    offRamps: [HOLD],
  },
  'two reviews': {stages: [DRAFT, REVIEW, {quorum: 1}, APPROVED]},
  'later edits': {stages: [DRAFT, {...REVIEW, laterEdits: true}, CHECK, APPROVED]},
  'self-approval': {stages: [DRAFT, CHECK, {...REVIEW, selfApproval: true}, APPROVED]},
  'a lock at the end': {stages: [DRAFT, CHECK, REVIEW, {...APPROVED, lock: []}]},
  'gates at the end': {
    stages: [DRAFT, {}, {...APPROVED, ...REVIEW, ...CHECK}],
    offRamps: [{publishes: true}],
  },
  'a condition': {stages: [DRAFT, {...REVIEW, onlyIf: 'risky'}, {}, APPROVED]},
  'a condition and a role': {stages: [DRAFT, {admits: CHIEF, onlyIf: 'risky'}, {}, APPROVED]},
  'changed fields': {stages: [DRAFT, {...CHECK, onlyIf: 'retitled'}, {}, APPROVED]},
  'a type that lacks a tested field': {
    stages: [DRAFT, {...REVIEW, onlyIf: 'risky'}, {}, APPROVED],
    shared: true,
  },
  'a type that lacks a watched field': {
    stages: [DRAFT, {...CHECK, onlyIf: 'retitled'}, {}, APPROVED],
    shared: true,
  },
  "a type that lacks the filter's field": {
    stages: [DRAFT, REVIEW, APPROVED],
    filter: true,
    shared: true,
  },
  'two outlets': {stages: [DRAFT, CHECK, APPROVED, REVIEW, APPROVED]},
  'outlets side by side': {stages: [DRAFT, {...APPROVED, ...REVIEW}, APPROVED]},
  'a filter': {stages: [DRAFT, REVIEW, APPROVED], offRamps: [{admits: CHIEF}], filter: true},
  'a release and a spike': {stages: [DRAFT, APPROVED], offRamps: [SPIKE], versions: true},
  'a release': {stages: [DRAFT, {admits: CHIEF}, APPROVED], versions: true},
}

export const AS_THEY_ARE: readonly Plan[] = Object.entries(WORKFLOWS).map(([name, plan]) => ({
  ...plan,
  name,
  reviewEdits: true,
}))

export const STARTERS = AS_THEY_ARE.filter(({name}) => ['simple', 'newsroom'].includes(name))

/** Each workflow under `forwardOnly`, and without `reviewEdits`. */
export const VARIATIONS: readonly Plan[] = AS_THEY_ARE.flatMap((plan) => [
  {...plan, name: `${plan.name}, forward only`, forwardOnly: true},
  {
    ...plan,
    name: `${plan.name}, free edits`,
    reviewEdits: false,
    // Without `reviewEdits`, an off-ramp that publishes is a way past the gates on purpose.
    offRamps: plan.offRamps?.map((ramp) => ({...ramp, publishes: false})),
  },
])

export const trimming = (plan: Plan): Plan => ({
  ...plan,
  name: `${plan.name}, trimmed`,
  trimTrail: true,
})

export const TRIMMED: readonly Plan[] = AS_THEY_ARE.map(trimming)

export const GRID = [...AS_THEY_ARE, ...VARIATIONS, ...TRIMMED]

const slugOf = (group: readonly string[]) => group.join('-')

/** Each person is a role, and so is each group that a stage needs one of. Stages have the slugs `0`, `1` and so on, and off-ramps `off0`, `off1`. */
export function definitionOf({
  stages,
  offRamps = [],
  reviewEdits,
  forwardOnly,
  filter,
  bypass,
  takeDown,
  trimTrail,
  plans,
  shared,
}: Plan) {
  return definition({
    additionalTypes: shared ? ['page'] : undefined,
    reviewEdits,
    forwardOnly,
    trimTrail,
    ...(plans && {reviewEveryDays: 30, workingDays: {timeZone: 'Europe/Oslo', weekdays: ['mon']}}),
    keepRecord: plans,
    filter: filter ? 'section == "news"' : undefined,
    bypassRoles: bypass,
    unpublishRoles: takeDown,
    roles: [
      ...new Set([...PEOPLE, ...stages.flatMap(({fromEach = []}) => fromEach.map(slugOf))]),
    ].map((slug) => role(slug, {members: slug.split('-')})),
    stages: stages.map((plan, at) =>
      stage(String(at), {
        enablePublishing: plan.publishes,
        allowedRoles: plan.admits,
        requiredApprovals: plan.quorum,
        approverRoles: plan.fromEach?.map(slugOf) ?? plan.approvers,
        approvalFromEach: plan.fromEach !== undefined,
        ...(plan.comments && {requireResolvedComments: true, gatingOverrideRoles: plan.comments}),
        allowSelfApproval: plan.selfApproval,
        allowLaterEdits: plan.laterEdits,
        confirmEdits: plan.confirms,
        lockEditing: plan.lock !== undefined,
        editorRoles: plan.lock,
        condition: plan.onlyIf === 'risky' ? 'risky == true' : undefined,
        onlyWhenChanged: plan.onlyIf === 'retitled' ? ['title'] : undefined,
        ...(plan.task && {...gatedBy(task('Check')), gatingOverrideRoles: plan.task}),
      }),
    ),
    offRamps: offRamps.map((plan, at) =>
      offRamp(`off${at}`, {
        allowedRoles: plan.admits,
        enablePublishing: plan.publishes,
        unpublishOnEntry: plan.unpublishes,
      }),
    ),
  })
}
