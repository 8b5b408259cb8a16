import {overseersOf} from '../../engine/commands/acknowledge'
import {allAssignees, assigneesOf} from '../../engine/content/assignments'
import {withDeputies} from '../../engine/definition/absence'
import {idOfAddress} from '../../engine/definition/address'
import {
  guestIdOf,
  mayAnswer,
  canPublish,
  holdsRole,
  isAdministrator,
  isGuest,
  rolesNamed,
} from '../../engine/definition/roles'
import type {Place, Stage, Workflow} from '../../engine/definition/workflow'
import {
  areEnough,
  hasQuorum,
  isNeededIn,
  isOutOfApprovers,
  possibleApprovers,
  quorumOf,
} from '../../engine/gates/approvals'
import {confirmersOf} from '../../engine/gates/confirmation'
import {reachedStage} from '../../engine/route'
import type {Situation} from '../../engine/situation'
import type {TrailEntry} from '../../engine/trail/entry'
import type {List} from '../../engine/wording'
import type {Person} from '../../store/people/people'

/** For each role: whoever is assigned it on the document or stands in for them, or else everyone who holds it. */
export function peopleInRoles(
  {workflow, document}: Situation,
  roles: readonly string[],
  people: readonly Person[],
): string[] {
  return roles.flatMap((role) => {
    const assignees = presentAmong(assigneesOf(document, role), people)
    return assignees.length > 0 ? assignees : holdersOf(workflow, [role], people)
  })
}

/** Those of `userIds` who are there, with a deputy who is `able` in place of one who is away. */
export function presentAmong(
  userIds: readonly string[],
  people: readonly Person[],
  isAble?: (deputy: Person) => boolean,
): string[] {
  return withDeputies(userIds, people, isAble).filter((userId) =>
    people.some(({id, away}) => id === userId && !away),
  )
}

/** Who hears of what happens in a place: its `notifyUserTypes`, or else the document's assignees. */
export function followersOf(
  situation: Situation,
  place: Place,
  people: readonly Person[],
): string[] {
  return place.notifyRoles.length > 0
    ? peopleInRoles(situation, place.notifyRoles, people)
    : allAssignees(situation.document)
}

/** Who is asked to approve: those who are assigned to it if they are enough, or else all who can. */
function approversToAsk(situation: Situation, stage: Stage, people: readonly Person[]): string[] {
  if (hasQuorum(situation, stage)) return []
  const {workflow} = situation
  const able = possibleApprovers(situation, stage, people).filter(({away}) => !away)
  // The shared inbox of a role that has approved is not asked again.
  const missing = rolesStillAsked(situation, stage)
  const named =
    stage.approverRoles.length > 0
      ? peopleInRoles(situation, missing, people)
      : presentAmong(followersOf(situation, stage, people), people)
  const preferred = able.filter(({id}) => named.includes(id))
  const ableIds = able.map(({id}) => id)
  if (areEnough(situation, stage, preferred))
    return [...preferred.map(({id}) => id), ...named.filter(isInbox)]
  const holders = holdersOf(workflow, missing, people)
  return holders.some(isInbox)
    ? holders.filter((id) => isInbox(id) || ableIds.includes(id))
    : ableIds
}

function rolesStillAsked(situation: Situation, stage: Stage): string[] {
  return stage.approverRoles.filter((slug) => isNeededIn(situation, stage, [slug]))
}

/** Whom something is asked of. */
export interface Asked {
  readonly userIds: readonly string[]
  /** Those whom it is for are not enough, or have left. */
  readonly isEscalated: boolean
}

/**
 * Those of `userIds` who can still act, and the deputies who are `able` to for those who are away.
 * With none, or if it `isStuck`: `escalateTo`, or else the administrators.
 */
export function orEscalated(
  situation: Situation,
  userIds: readonly string[],
  people: readonly Person[],
  {isStuck = false, isAble}: {isStuck?: boolean; isAble?: (deputy: Person) => boolean} = {},
): Asked {
  const able = ableAmong(situation, presentAmong(userIds, people, isAble), people)
  if (able.length > 0 && !isStuck) return {userIds: able, isEscalated: false}
  const administrators = administratorsOf(people)
  const above = [escalatedTo(situation, people), presentAmong(administrators, people)]
  return {
    userIds: [...able, ...(above.find((circle) => circle.length > 0) ?? administrators)],
    isEscalated: true,
  }
}

/** The same for what may have been nobody's in the first place, which is then not escalated. */
export function unlessAway(
  situation: Situation,
  userIds: readonly string[],
  people: readonly Person[],
): Asked {
  return people.some(({id, away}) => away && userIds.includes(id))
    ? orEscalated(situation, userIds, people)
    : {userIds, isEscalated: false}
}

export function escalatedTo(situation: Situation, people: readonly Person[]): string[] {
  const holders = holdersOf(situation.workflow, reachedStage(situation).escalateTo, people)
  return presentAmong(holders, people).filter((id) => !isGuest({id}))
}

function ableAmong(
  {workflow}: Situation,
  userIds: readonly string[],
  people: readonly Person[],
): string[] {
  return people
    .filter(
      (person) =>
        userIds.includes(person.id) && (mayAnswer(workflow, person) || isInbox(person.id)),
    )
    .map(({id}) => id)
}

export function askedToApprove(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
): Asked {
  const present = people.filter(({away}) => !away)
  return orEscalated(situation, approversToAsk(situation, stage, people), people, {
    isStuck: isOutOfApprovers(situation, stage, present),
    isAble: () => false,
  })
}

export function askedToUnpublish(situation: Situation, people: readonly Person[]): Asked {
  const {workflow} = situation
  const publishers = people.filter(canPublish).map(({id}) => id)
  const holders = holdersOf(workflow, workflow.unpublishRoles, people).filter(
    (id) => isInbox(id) || publishers.includes(id),
  )
  const able = workflow.unpublishRoles.length > 0 ? holders : publishers
  return orEscalated(situation, able, people, {isAble: () => false})
}

/** Only those who oversee a bypass can mark it as seen, so a deputy cannot. */
export function askedForSecondLook(
  situation: Situation,
  bypass: TrailEntry,
  people: readonly Person[],
): Asked {
  const overseers = overseersOf(situation.workflow, bypass, people).map(({id}) => id)
  return orEscalated(situation, overseers, people, {isAble: () => false})
}

/** Who is asked to publish: those who submitted or follow it if any of them can, or else all who can. */
export function publishersToAsk(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
): string[] {
  const able = people.filter((person) => canPublish(person) && !person.away).map(({id}) => id)
  const involved = [...situation.round.submitters.keys(), ...followersOf(situation, stage, people)]
  const near = presentAmong(involved, people).filter((id) => able.includes(id))
  return near.length > 0 ? near : able
}

/** Everyone who holds one of these roles, whoever is assigned. A shared inbox stands in for its role's members. */
export function holdersOf(
  workflow: Workflow,
  roles: readonly string[],
  people: readonly Person[],
): string[] {
  return rolesNamed(workflow, roles).flatMap((role) => [
    ...people
      .filter((person) => !person.isRobot && holdsRole(person, role))
      .filter((person) => !role.email || isGuest(person) || guestIdOf(workflow, person))
      .map(({id}) => id),
    ...(role.email ? [idOfAddress('inbox', role.email)] : []),
  ])
}

/** Only a submitter can confirm edits, so a deputy cannot. */
export function askedToConfirm(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
): Asked {
  const members = confirmersOf(situation, stage).filter((id) => !isGuest({id}))
  return orEscalated(situation, members, people, {isAble: () => false})
}

/** All of them, away or not: anyone who writes drafts can write an absence, which must not silence an alarm. */
export function administratorsOf(people: readonly Person[]): string[] {
  return people.filter(isAdministrator).map(({id}) => id)
}

function isInbox(id: string): boolean {
  return id.startsWith('inbox-')
}

export function missingRolesOf(situation: Situation): List | undefined {
  const {place} = situation.position
  return place?.kind === 'stage' ? quorumOf(situation, place).roles : undefined
}
