import {allAssignees} from '../content/assignments'
import type {Actor} from '../definition/roles'
import {hasQuorum} from '../gates/approvals'
import type {Situation} from '../situation'
import {preview} from './preview'

export type WorkList = 'approval' | 'sent-back' | 'assigned' | 'submitted'

/** A document goes on the one list of My work that asks most of the person. */
export function workListOf(situation: Situation, actor: Actor): WorkList | undefined {
  const {document, position, round} = situation
  const {place} = position
  if (place?.kind !== 'stage') return undefined
  if (!hasQuorum(situation, place) && preview(situation, {type: 'approve'}, actor).ok)
    return 'approval'
  if (round.request?.askedOf.includes(actor.id)) return 'sent-back'
  if (round.submitters.has(actor.id) && place.index > 0) return 'submitted'
  return allAssignees(document).includes(actor.id) ? 'assigned' : undefined
}
