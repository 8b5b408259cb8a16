import {roleLabels} from '../../../engine/definition/roles'
import {
  canBeSkipped,
  type Place,
  type Stage,
  type Workflow,
} from '../../../engine/definition/workflow'
import {useConditionWords} from '../../conditions/useConditionWords'
import {useText} from '../../i18n/translate'
import {SUMMARY_STRINGS} from './strings'

/** Words what any of `places` asks and allows, in a few short sentences. */
export function usePlaceRules(
  workflow: Workflow | null,
  places: readonly Place[],
): (place: Place) => string {
  const text = useText(SUMMARY_STRINGS)
  const stages = places.filter((place) => place.kind === 'stage')
  const word = useConditionWords(workflow?.types ?? [], stages)
  const labels = (slugs: readonly string[]): string[] =>
    workflow ? roleLabels(workflow, slugs) : []

  function tasks({tasks: all, gated}: Stage): string | false {
    const count = gated ? all.filter(({required}) => required).length : 0
    if (count > 0) return text('rule.required-tasks', {count})
    return all.length > 0 && text('rule.tasks', {count: all.length})
  }

  function approvals({
    requiredApprovals: count,
    approverRoles,
    approvalFromEach,
  }: Stage): string | false {
    const roles = labels(approverRoles)
    if (count === 0) return false
    if (roles.length === 0) return text('rule.approvals', {count})
    return approvalFromEach && roles.length > 1
      ? text('rule.approvals-from-each', {count, roles: {all: roles}})
      : text('rule.approvals-from', {count, roles})
  }

  function lock({editorRoles}: Stage): string {
    return editorRoles.length > 0
      ? text('rule.editors', {roles: labels(editorRoles)})
      : text('rule.locked')
  }

  return (place) => {
    const stage = place.kind === 'stage' && place
    return [
      stage && canBeSkipped(stage) && text('rule.when', {when: word(stage)}),
      place.allowedRoles.length > 0 && text('rule.entry', {roles: labels(place.allowedRoles)}),
      stage && tasks(stage),
      stage && approvals(stage),
      stage && stage.requireResolvedComments && text('rule.comments'),
      stage && stage.confirmEdits && text('rule.confirm'),
      stage && stage.lockEditing && lock(stage),
      place.kind === 'offRamp' && place.unpublishOnEntry && text('rule.unpublishes'),
      place.publishable &&
        text(stage && stage.autoPublish ? 'rule.auto-publishes' : 'rule.publishes'),
    ]
      .filter(Boolean)
      .join(' ')
  }
}
