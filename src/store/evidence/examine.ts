import {getDraftId, getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {textsOf} from '../../engine/json'
import {isForbidden} from '../api/apiError'
import {isStaleOrTransient, retrying} from '../api/failure'
import {type Moment, rewind} from '../history/rewind'
import {fetchCompanions, PAGE_SIZE} from '../history/transactions'
import {keepReceipts, receiptsId} from '../receipts/receipts'
import {fetchShelved} from '../receipts/shelves'
import {fetchCopies} from '../documents/subject'
import {noteTakeDowns} from './noteTakeDowns'
import {chainOf, lastRoundOf, type Link} from './chain'
import {type Examiner, judgePast} from './judge'
import {type Notes, readNotes, storedNotes} from './notes'

const MOST_COPIES = 20
const MOST_PAST_FINDINGS = 150

export function notesIdOf(documentId: string): string {
  return receiptsId('evidence', getPublishedId(documentId))
}

interface Examination {
  readonly keeps?: boolean
  readonly versions?: readonly string[]
  /** Reads history even if no copy has changed. A page can go live and come down again between two looks. */
  readonly looksAgain?: boolean
}

/**
 * The server's notes on a document, with what history has shown since of one copy, the draft and the
 * live copy. The server `keeps` them. Studio only reads, and names the `versions` that it knows of.
 */
export function examine(
  examiner: Examiner,
  copyId: string,
  {keeps = false, versions = [], looksAgain = false}: Examination = {},
): Promise<Notes> {
  const {client} = examiner.backend
  const liveId = getPublishedId(copyId)
  const own = [...new Set([copyId, getDraftId(liveId), liveId])]
  return retrying(async () => {
    const {found} = await fetchCopies(client, [...own, notesIdOf(liveId)])
    const stored = found.get(notesIdOf(liveId))
    const known = stored ?? (await fetchShelved(client, notesIdOf(liveId)))
    const notes = readNotes(known)
    const copies = own.flatMap((id) => found.get(id) ?? [])
    const rounds = copies.flatMap((copy) => lastRoundOf(chainOf(copy)))
    const unproven = (): Link[] =>
      rounds.filter(({id}) => notes.findings.get(id)?.state !== 'sound')
    const noted = notes.revisions.filter((revision) => own.includes(idIn(revision)))
    const isSeen = copies.map(revisionOf).sort().join() === noted.sort().join()
    // A robot that is trusted today may mend what was found, for as long as history lasts.
    const mayMend = unproven().some(({id}) =>
      /^(?:forged|untrusted|unruly)$/.test(notes.findings.get(id)?.state ?? ''),
    )
    if (known && isSeen && !mayMend && !looksAgain) return notes

    const {through} = notes
    const look = async (others: readonly unknown[]): Promise<void> => {
      const ids = [...new Set([...own, ...textsOf(others)])].filter(
        (id) => getPublishedId(id) === liveId,
      )
      const past = await rewind(
        client,
        ids.slice(0, MOST_COPIES),
        reaches(unproven(), through, keeps),
        copies,
      )
      await judgePast(examiner, past, notes)
      noteTakeDowns(liveId, past, notes)
      const written = [...past.latest.values()].map(({_updatedAt}) => String(_updatedAt))
      notes.through = past.moments.at(-1)?.timestamp ?? [through ?? '', ...written].sort().at(-1)
      notes.revisions = [...past.latest.values()].map(revisionOf)
    }
    try {
      const named = [
        ...versions,
        ...notes.revisions.map(idIn),
        ...rounds.map(({entry}) => entry.judgedId),
      ]
      await look(named)
      // The live copy may have come from a version that no entry names.
      const hasArrived = unproven().some(({id}) => notes.findings.get(id)?.state === 'arrived')
      const sources = hasArrived ? [...(await fetchCompanions(client, liveId)).values()].flat() : []
      if (sources.some((id) => !own.includes(id) && !named.includes(id)))
        await look([...named, ...sources])
    } catch (error) {
      if (!isForbidden(error)) throw error
      return {...notes, isWithheld: true}
    }
    if (copies.some((copy) => chainOf(copy)[0]?.entry.earlier)) forgetOldest(notes, copies)
    if (keeps && (known || notes.findings.size > 0 || copies.some((copy) => copy.statuses)))
      await keepReceipts(client, notesIdOf(liveId), stored, {...storedNotes(notes), page: liveId})
    return notes
  }, isStaleOrTransient)
}

/** Under `trimTrail` the notes stay small too. Enough is left for a stale version, or for reverting a release. */
function forgetOldest({findings}: Notes, copies: readonly ContentDocument[]): void {
  const current = new Set(copies.flatMap(chainOf).map(({id}) => id))
  const past = [...findings.keys()].filter((id) => !current.has(id))
  for (const id of past.slice(0, -MOST_PAST_FINDINGS)) findings.delete(id)
}

function revisionOf({_id, _rev}: ContentDocument): string {
  return `${_id} ${_rev}`
}

function idIn(revision: string): string {
  return revision.slice(0, revision.indexOf(' '))
}

/** Whether history has been read back to the last look, and to before these links were written. */
function reaches(
  wanted: readonly Link[],
  through: string | undefined,
  isServer: boolean,
): (moment: Moment) => boolean {
  const ids = new Set(wanted.map(({id}) => id))
  const since = Math.min(
    ...wanted.map(({entry}) => Date.parse(entry.completedAt) || 0),
    Date.parse(through ?? '') || Infinity,
  )
  // At a first look, one whole page tells what has lately become of the live copy.
  let owed = !through && (isServer || wanted.length === 0) ? PAGE_SIZE : 0
  return ({timestamp, before}) =>
    --owed <= 0 &&
    Date.parse(timestamp) <= since &&
    [...before.values()].every((copy) => chainOf(copy).every(({id}) => !ids.has(id)))
}
