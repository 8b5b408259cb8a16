import {
  type Fields,
  OFF_RAMP_TABLE,
  rolesAskedBy,
  STAGE_TABLE,
  TASK_TABLE,
  WORKFLOW_TABLE,
} from './fields'
import {type Problem, problem, type ProblemPath} from './problem'
import {isSameRole, normalizeRole} from './roleName'
import {findRole} from './roles'
import {canHaveWorkflow} from './vocabulary'
import {isConditional, type Place, type Role, type Workflow} from './workflow'

type Located<Value> = readonly [Value, ProblemPath]

/** The problems that only show when the parts of a definition are seen together. */
export function checkWorkflow(workflow: Workflow): Problem[] {
  return [checkTypes, checkShape, checkInterval, checkPaths, checkDuplicates, checkRoles].flatMap(
    (check) => check(workflow),
  )
}

function checkTypes({documentType, types}: Workflow): Problem[] {
  return types
    .filter((type) => !canHaveWorkflow(type))
    .map((value) =>
      problem('unsupported-type', [value === documentType ? 'documentType' : 'additionalTypes'], {
        value,
      }),
    )
}

function checkShape({stages, roles, reviewEdits}: Workflow): Problem[] {
  const problems: Problem[] = []
  if (roles.length < 1) problems.push(problem('too-few', ['roles'], {min: 1}))
  if (stages.length < 2) problems.push(problem('too-few', ['stages'], {min: 2}))
  if (!stages.some((stage) => stage.publishable)) {
    problems.push(problem('no-publishable-stage', ['stages'], {}))
  }
  if (reviewEdits && stages[0].publishable) {
    problems.push(problem('publishable-first-stage', ['stages', 0, 'enablePublishing'], {}))
  }
  for (const {index} of stages.filter(({autoPublish}) => autoPublish && !reviewEdits)) {
    problems.push(problem('needs-review-edits', ['stages', index, 'autoPublish'], {}))
  }
  for (const stage of stages.filter(isConditional)) {
    if (stage.index > 0 && !stage.publishable) continue
    const field = stage.condition === undefined ? 'onlyWhenChanged' : 'condition'
    problems.push(problem('unskippable', ['stages', stage.index, field], {}))
  }
  return problems
}

function checkInterval({reviewEveryDays, keepRecord}: Workflow): Problem[] {
  if (reviewEveryDays === 0) return [problem('too-few', ['reviewEveryDays'], {min: 1})]
  return reviewEveryDays && !keepRecord ? [problem('needs-record', ['reviewEveryDays'], {})] : []
}

function checkPaths({ignoreFields}: Workflow): Problem[] {
  return ignoreFields
    .filter((path) => /\[(?!\]\.)/.test(path))
    .map((value) => problem('not-path', ['ignoreFields'], {value}))
}

function checkDuplicates(workflow: Workflow): Problem[] {
  const places = locatePlaces(workflow)
  const slugs = duplicates(places.map(([{slug}, path]) => [slug, [...path, 'slug']]))
  const keys = duplicates(places.map(([{key}, path]) => [key, [...path, '_key']]))
  return [
    // A missing key stands in as the slug, so the same fault would be reported twice.
    ...(slugs.length > 0 ? slugs : keys),
    ...duplicates(workflow.roles.map(({slug}, at) => [normalizeRole(slug), ['roles', at, 'slug']])),
    ...workflow.stages.flatMap(({tasks, index}) =>
      duplicates(tasks.map(({key}, at) => [key, ['stages', index, 'taskTemplates', at, '_key']])),
    ),
  ]
}

function duplicates(values: readonly Located<string>[]): Problem[] {
  return values
    .filter(([value], at) => value !== '' && values.findIndex(([other]) => other === value) < at)
    .map(([value, path]) => problem('duplicate', path, {value}))
}

function checkRoles(workflow: Workflow): Problem[] {
  return rolesAskedIn(workflow)
    .filter(([slug]) => !findRole(workflow, slug))
    .map(([value, path]) => problem('unknown-role', path, {value}))
}

/** Every role that a rule of the workflow asks for, and where. */
export function rolesAskedIn(workflow: Workflow): Located<string>[] {
  const askedBy = (table: Fields, parsed: object, path: ProblemPath): Located<string>[] =>
    rolesAskedBy(table, parsed).map(({slug, field}) => [slug, [...path, field]])
  return [
    ...askedBy(WORKFLOW_TABLE, workflow, []),
    ...locatePlaces(workflow).flatMap(([place, path]) => [
      ...askedBy(place.kind === 'stage' ? STAGE_TABLE : OFF_RAMP_TABLE, place, path),
      ...(place.kind === 'stage' ? place.tasks : []).flatMap((task, at) =>
        askedBy(TASK_TABLE, task, [...path, 'taskTemplates', at]),
      ),
    ]),
  ]
}

function locatePlaces({stages, offRamps}: Workflow): Located<Place>[] {
  return [
    ...stages.map((stage, at): Located<Place> => [stage, ['stages', at]]),
    ...offRamps.map((offRamp, at): Located<Place> => [offRamp, ['offRamps', at]]),
  ]
}

/** A role that is there only to bypass the review takes no part in a document's work. */
export function assignableRoles(workflow: Workflow): Role[] {
  const asked = rolesAskedIn(workflow)
  return workflow.roles.filter(({slug}) => {
    const uses = asked.filter(([other]) => isSameRole(other, slug))
    return uses.length === 0 || uses.some(([, [field]]) => field !== 'bypassRoles')
  })
}
