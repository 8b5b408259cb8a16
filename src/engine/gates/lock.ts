import {isPublishedId} from '@sanity/client/csm'

import {type Actor, holdsAnyRole} from '../definition/roles'
import type {Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'

/** A stage's lock keeps all but its editors from changing content. Ignored fields stay open. */
export function lockGate(situation: Situation, actor: Actor, fields: readonly string[]): Refusal[] {
  const stage = lockingStage(situation, actor)
  const {ignoreFields} = situation.workflow
  const counts = fields.some((field) => !field.startsWith('_') && !ignoreFields.includes(field))
  return stage && counts ? [refusal('locked', {stage: stage.label})] : []
}

/** Dropping a draft or a version would undo its locked content. */
export function lockedCopyGate(situation: Situation, actor: Actor): Refusal[] {
  const stage = isPublishedId(situation.document._id) ? undefined : lockingStage(situation, actor)
  return stage ? [refusal('locked', {stage: stage.label})] : []
}

/** The stage whose lock keeps this person from editing the content. */
export function lockingStage({workflow, position}: Situation, actor: Actor): Stage | undefined {
  const {place} = position
  if (place?.kind !== 'stage' || !place.lockEditing) return undefined
  return holdsAnyRole(workflow, actor, place.editorRoles) ? undefined : place
}
