import type {Stage} from './definition/workflow'
import {type Refusal, refusal} from './refusal'
import {type Actor, holdsAnyRole} from './roles'
import type {Situation} from './situation'

/** The stage whose lock keeps this person from editing the content. */
export function lockingStage({workflow, position}: Situation, actor: Actor): Stage | undefined {
  const {place} = position
  if (place?.kind !== 'stage' || !place.lockEditing) return undefined
  return holdsAnyRole(workflow, actor, place.editorRoles) ? undefined : place
}

/** Why this person cannot change these top-level fields. Those that are ignored stay open. */
export function editRefusals(
  situation: Situation,
  actor: Actor,
  fields: readonly string[],
): Refusal[] {
  const stage = lockingStage(situation, actor)
  const {ignoreFields} = situation.workflow
  const counts = fields.some((field) => !field.startsWith('_') && !ignoreFields.includes(field))
  return stage && counts ? [refusal('locked', {stage: stage.label})] : []
}
