import {getVersionFromId, isPublishedId} from '@sanity/client/csm'

import {allAssignees} from '../../engine/content/assignments'
import {isGuest} from '../../engine/definition/roles'
import type {Stage} from '../../engine/definition/workflow'
import {hasQuorum, voidedApprovals} from '../../engine/gates/approvals'
import {needsConfirming} from '../../engine/gates/confirmation'
import {needsReview} from '../../engine/gates/signOff'
import {takeDownRequest} from '../../engine/gates/takeDown'
import {bearsOnDeadline, deadlineOf, waitingSince} from '../../engine/questions/deadline'
import {awaitsPublishing} from '../../engine/questions/myWork'
import {isSameAsLive, takenDown} from '../../engine/questions/takenDown'
import {isBypassed, type Situation} from '../../engine/situation'
import {bypassesToSee} from '../../engine/questions/secondLook'
import type {Person} from '../../store/people/people'
import {
  type Asked,
  askedForSecondLook,
  askedToApprove,
  askedToConfirm,
  askedToUnpublish,
  followersOf,
  orEscalated,
  publishersToAsk,
  unlessAway,
} from '../audience/audience'
import type {WorkflowReminder} from '../events/events'

/** Something that a document waits for, and from whom. */
export interface Wait extends Asked {
  readonly waitsFor: WorkflowReminder['waitsFor']
  readonly since: number
  /** The stage whose deadline it counts toward, if it does. */
  readonly stage?: Stage
}

/** Each has someone who exists and can act, but for a draft that has not been submitted. */
export function waitsOf(
  situation: Situation,
  people: readonly Person[],
  taskAssignees: readonly string[],
): Wait[] {
  const {document, trail, position} = situation
  const request = takeDownRequest(situation)
  const waits = bypassesToSee(situation).map((bypass): Wait => ({
    waitsFor: 'second-look',
    since: Date.parse(bypass.completedAt),
    ...askedForSecondLook(situation, bypass, people),
  }))
  if (request)
    waits.push({
      waitsFor: 'unpublishing',
      since: Date.parse(request.completedAt),
      ...askedToUnpublish(situation, people),
    })

  const since = waitingSince(situation)
  const stage = position.place
  // A version holds up its release even if it would change nothing.
  const isWork = getVersionFromId(document._id) || !isSameAsLive(situation)
  if (!stage && !isPublishedId(document._id) && isWork) {
    const submitter = trail.entries.findLast(({submits}) => submits)?.completedBy.userId ?? []
    const owners = [allAssignees(document), submitter].flat()
    waits.push({waitsFor: 'restart', since, ...orEscalated(situation, owners, people)})
  }
  if (stage?.kind !== 'stage' || !stage.notifies) return waits
  const planned = deadlineOf(situation) ? [waitsForDeadline(situation, people)] : []
  if (waitsForNobody(situation, stage)) return [...waits, ...planned]
  const inStage = waitsInStage(situation, stage, people, taskAssignees)
  const work = {waitsFor: 'work', ...unlessAway(situation, taskAssignees, people)} as const
  return [...waits, ...[...inStage, work].map((wait) => ({...wait, since, stage})), ...planned]
}

/** It is on whoever set it, submitted the document or is assigned to it. */
function waitsForDeadline(situation: Situation, people: readonly Person[]): Wait {
  const {document, round, trail} = situation
  const setter = trail.entries.findLast(bearsOnDeadline)
  const involved = [
    ...(setter?.event === 'setDeadline' ? [setter.completedBy.userId] : []),
    ...(isSameAsLive(situation) ? [] : round.submitters.keys()),
    ...allAssignees(document),
  ]
  return {
    waitsFor: 'deadline',
    since: waitingSince(situation),
    ...orEscalated(situation, involved, people),
  }
}

function waitsInStage(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
  taskAssignees: readonly string[],
): Omit<Wait, 'since'>[] {
  const {round} = situation
  const ask = (waitsFor: Wait['waitsFor'], userIds: readonly string[]): Omit<Wait, 'since'> => ({
    waitsFor,
    ...orEscalated(
      situation,
      userIds.filter((id) => !isGuest({id})),
      people,
    ),
  })
  const followers = followersOf(situation, stage, people)
  if (awaitsPublishing(situation))
    return [ask('publishing', [...followers, ...publishersToAsk(situation, stage, people)])]

  const waits = [
    ...(hasQuorum(situation, stage) || needsReview(situation)
      ? []
      : [{waitsFor: 'approval' as const, ...askedToApprove(situation, stage, people)}]),
    ...(needsConfirming(situation, stage)
      ? [{waitsFor: 'confirmation' as const, ...askedToConfirm(situation, stage, people)}]
      : []),
    ...(round.request ? [ask('changes', [...round.request.askedOf, ...followers])] : []),
  ]
  if (waits.length > 0) return waits
  if (stage.index === 0) return [{waitsFor: 'work', ...unlessAway(situation, followers, people)}]
  const approvers = voidedApprovals(situation).map(({entry}) => entry.completedBy.userId)
  const near = ask('work', [...approvers, ...followers, ...taskAssignees])
  return [near.isEscalated ? ask('work', [...round.submitters.keys()]) : near]
}

/** What is live, a draft that would publish nothing new or is down, and a version that waits for its release. */
function waitsForNobody(situation: Situation, stage: Stage): boolean {
  const {document, position} = situation
  const isSame = isSameAsLive(situation)
  if (
    isSame &&
    (position.state === 'unstarted' || (stage.publishable && isPublishedId(document._id)))
  )
    return true
  if (!stage.publishable || (needsReview(situation) && !isSame)) return false
  const isReviewed =
    isBypassed(situation) || (hasQuorum(situation, stage) && !needsConfirming(situation, stage))
  return (
    isReviewed &&
    (isSame || Boolean(getVersionFromId(document._id)) || takenDown(situation) !== undefined)
  )
}
