import type {Stage} from './definition/workflow'
import {type Actor, holdsAnyRole} from './roles'
import type {Situation} from './situation'

/** The stage whose lock keeps this person from editing the content. */
export function lockingStage({workflow, position}: Situation, actor: Actor): Stage | undefined {
  const {place} = position
  if (place?.kind !== 'stage' || !place.lockEditing) return undefined
  return holdsAnyRole(workflow, actor, place.editorRoles) ? undefined : place
}
