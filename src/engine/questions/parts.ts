import {getPublishedId} from '@sanity/client/csm'

import {canWithdraw} from '../commands/move'
import type {Command} from '../commands/command'
import {allAssignees} from '../content/assignments'
import type {ContentDocument} from '../content/document'
import {contentOf} from '../content/fingerprint'
import {strongReferencesIn} from '../content/references'
import type {Actor} from '../definition/roles'
import type {Lookup} from '../lookUp'
import type {Refusal} from '../refusal'
import type {Situation, Subject} from '../situation'
import {destinationOf, makesSubmitter, obstacles} from './preview'
import {moveTo, nextStep, requestChangesStep} from './steps'
import {takenDown} from './takenDown'
import {areTogether} from './together'

/** A document with unpublished work that a page refers to, or one of the page's translations. */
export interface Part extends Subject {
  readonly lookup: Lookup
  readonly isTranslation: boolean
  /** The part through which the page refers to it, unless the page does so itself. */
  readonly through?: Part
}

/** What a person does to a page that they can do to its parts as well. */
export type Purpose = 'submit' | 'move' | 'approve' | 'request-changes' | 'withdraw'

export function purposeOf(
  situation: Situation,
  command: Command,
  actor: Actor,
): Purpose | undefined {
  if (command.type === 'approve') return 'approve'
  if (command.type === 'requestChanges') return 'request-changes'
  const from = situation.position.place
  const to = destinationOf(situation, command, actor)
  if (from?.kind !== 'stage' || to?.kind !== 'stage') return undefined
  if (to.index === 0)
    return command.type === 'move' && canWithdraw(situation, actor) ? 'withdraw' : undefined
  if (makesSubmitter(situation, command, actor)) return 'submit'
  if (to.index <= from.index) return undefined
  // A move that is held up writes no entries to tell by.
  return from.index === 0 ? 'submit' : 'move'
}

export interface PartCommand {
  readonly command: Command
  readonly refusals: readonly Refusal[]
  /** The person answers for the part's content by it, and so has to be shown its changes. */
  readonly vouches: boolean
}

/** The command that does the same to a part, by the part's own workflow. */
export function commandForPart(
  purpose: Purpose,
  part: Situation,
  actor: Actor,
): PartCommand | undefined {
  const {workflow, position} = part
  const isInReview = position.place?.kind === 'stage' && position.place.requiredApprovals > 0
  const command = [
    isInReview ? ({type: 'approve'} as const) : undefined,
    nextStep(part, actor)?.command,
    requestChangesStep(part)?.command,
    moveTo(workflow.stages[0]).command,
  ].find((one) => one && purposeOf(part, one, actor) === purpose)
  if (!command) return undefined
  const to =
    purpose === 'submit' || purpose === 'move' ? destinationOf(part, command, actor) : undefined
  const isGuarded = to !== undefined && (to.publishable || to.allowedRoles.length > 0)
  return {
    command,
    refusals: obstacles(part, command, actor),
    vouches: purpose === 'approve' || isGuarded,
  }
}

/** Whether a document cannot go live before this part does. */
export function needs(document: ContentDocument, part: Subject): boolean {
  const id = getPublishedId(part.document._id)
  return !part.live && strongReferencesIn(contentOf(document, [])).includes(id)
}

/** Whether a person who does this to a page probably means the part too. They can say otherwise. */
export function isMeant(
  purpose: Purpose | 'publish',
  part: Part,
  page: Situation,
  actor: Actor,
): boolean {
  const {situation} = part.lookup
  if (situation && areTogether(situation, page)) return true
  if (part.isTranslation || purpose === 'request-changes' || purpose === 'withdraw') return false
  if (part.through && !isMeant(purpose, part.through, page, actor)) return false
  if (purpose !== 'submit') return needs((part.through ?? page).document, part)
  // A live document of the page's own type is a link to another page, with work of its own.
  if (
    !situation ||
    takenDown(situation) ||
    (part.live && part.document._type === page.document._type)
  )
    return false
  const owners = [...allAssignees(part.document), ...(situation.round.request?.askedOf ?? [])]
  return owners.length === 0 || owners.includes(actor.id)
}
