import type {SanityClient} from '@sanity/client'
import {isDraftId} from '@sanity/client/csm'

import {hash} from '../../engine/content/fingerprint'
import type {Absence} from '../../engine/definition/absence'
import {type Actor, canEdit} from '../../engine/definition/roles'
import {ABSENCE_TYPE} from '../../engine/definition/vocabulary'
import {recordsOf, textOf} from '../../engine/json'
import {type Refusal, refusal, throwIfRefused, WorkflowError} from '../../engine/refusal'
import {addDays, type Day, isDay, timeZoneNamed} from '../../engine/time/days'
import {startOf} from '../../engine/time/workingDays'
import {refusalFor, retrying} from '../api/failure'
import {fetchMembers} from './people'

/** As for a record, a draft's id is the only kind that is private and that a contributor can write. */
export const ABSENCE_PREFIX = `drafts.${ABSENCE_TYPE}.`
export const ABSENCES = {query: '*[_type == $type]', params: {type: ABSENCE_TYPE}} as const

const OPTIONS = {tag: 'workflows.absences'} as const

/** The absences that have not ended, by the person's id. */
export async function fetchAbsences(client: SanityClient): Promise<Map<string, Absence>> {
  const stored = await client.fetch<unknown>(ABSENCES.query, ABSENCES.params, {
    ...OPTIONS,
    perspective: 'raw',
  })
  return readAbsences(stored)
}

export function readAbsences(stored: unknown, now = Date.now()): Map<string, Absence> {
  // A script may have published one, and then the draft is the later word.
  const latest = recordsOf(stored).sort(
    (a, b) => Number(isDraftId(String(a._id))) - Number(isDraftId(String(b._id))),
  )
  const absences = new Map<string, Absence>()
  for (const {userId, until, endsAt, deputyId} of latest) {
    if (isDay(until) && Date.parse(String(endsAt)) > now)
      absences.set(String(userId), {until, deputyId: textOf(deputyId)})
    else absences.delete(String(userId))
  }
  return absences
}

export function withAbsences<Person extends Actor>(
  people: readonly Person[],
  absences: ReadonlyMap<string, Absence>,
): Person[] {
  return people.map((person) =>
    absences.has(person.id) ? {...person, away: absences.get(person.id)} : person,
  )
}

export interface AbsenceRequest {
  readonly userId: string
  /** The last day away. Without it, the absence ends. */
  readonly until?: Day
  readonly deputyId?: string
  /** Where that day ends. Default: UTC. */
  readonly timeZone?: string
}

/** Rejects with a `WorkflowError` if the day, the zone or the deputy will not do. */
export async function saveAbsence(client: SanityClient, request: AbsenceRequest): Promise<void> {
  const {userId, until, deputyId, timeZone = 'UTC'} = request
  const document = {_id: ABSENCE_PREFIX + hash(userId), _type: ABSENCE_TYPE, userId}
  try {
    if (until) throwIfRefused(await refusalsOf(client, {...request, timeZone}))
    const away = until && {until, deputyId, endsAt: new Date(endOf(until, timeZone)).toISOString()}
    await retrying(() => client.createOrReplace({...document, ...away}, OPTIONS))
  } catch (error) {
    const reason = refusalFor(error)
    throw reason ? new WorkflowError([reason], {cause: error}) : error
  }
}

function endOf(day: Day, timeZone: string): number {
  return startOf(addDays(day, 1), timeZone)
}

async function refusalsOf(
  client: SanityClient,
  {userId, until, deputyId, timeZone}: AbsenceRequest & {timeZone: string},
): Promise<Refusal[]> {
  if (!isDay(until)) return [refusal('invalid-date', {value: String(until)})]
  if (!timeZoneNamed(timeZone)) return [refusal('unknown-zone', {value: timeZone})]
  if (endOf(until, timeZone) <= Date.now()) return [refusal('date-passed', {value: until})]
  if (!deputyId) return []
  const deputy = (await retrying(() => fetchMembers(client))).find(({id}) => id === deputyId)
  const isAble = deputy && deputy.id !== userId && canEdit(deputy) && !deputy.isRobot
  return isAble ? [] : [refusal('unfit-deputy', {})]
}
