import {getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {lastYesIn} from '../../engine/questions/takenDown'
import {type RefusalCause, WorkflowError} from '../../engine/refusal'
import type {Situation} from '../../engine/situation'
import {isTakeDown, openRequest} from '../../engine/trail/attention'
import type {TrailEntry} from '../../engine/trail/entry'
import type {Backend} from '../situation/backend'
import {CommandRun} from './CommandRun'
import {chainOf} from '../evidence/chain'
import type {Notes, TakeDown} from '../evidence/notes'

// A take-down that was no command on the draft is written in the draft's trail afterwards, since
// that is all that a form, a list or a reminder reads.

type Mark = Pick<TakeDown, '_key' | 'author'> & {readonly at?: string; readonly reason?: string}

/** Such a page needs a new round in any case, or is gone. */
const NEEDS_NO_MARK: readonly RefusalCause[] = [
  'nothing-to-do',
  'stranded',
  'no-workflow',
  'not-found',
]

async function markTakeDown(
  backend: Backend,
  {_id, _type: documentType}: ContentDocument,
  {_key: commandId, author: id, at, reason}: Mark,
): Promise<void> {
  const command = {type: 'noteTakeDown', at, reason} as const
  const request = {documentId: getPublishedId(_id), documentType, command, commandId, inPlace: true}
  await new CommandRun(backend, {...request, actor: () => ({id, projectRoles: []})})
    .settle()
    .catch((error: unknown) => {
      if (!(error instanceof WorkflowError && NEEDS_NO_MARK.includes(error.refusals[0].cause)))
        throw error
    })
}

/** For whoever has just taken the page down. That stands whatever becomes of this, and a server makes up for it. */
export async function markOwnTakeDown(...given: Parameters<typeof markTakeDown>): Promise<void> {
  await markTakeDown(...given).catch((error: unknown) =>
    console.warn(`${given[1]._id} was taken down, and its draft does not say so yet`, error),
  )
}

/** Marks the last take-down in the server's notes, where the trail does not know of it. True if it did not. */
export async function markNotedTakeDown(
  backend: Backend,
  situation: Situation,
  notes: Notes,
): Promise<boolean> {
  const takeDown = notes.takeDowns.at(-1)
  if (!takeDown || !isUnmarked(situation, takeDown, notes)) return false
  await markTakeDown(backend, situation.document, takeDown)
  return true
}

function isUnmarked(
  {document, live, position, trail: {entries}}: Situation,
  {_key, at, notBefore = at}: TakeDown,
  {findings}: Notes,
): boolean {
  const times = new Map(chainOf(document).map(({id, entry}) => [entry._key, findings.get(id)?.at]))
  const timeOf = (entry: TrailEntry): number =>
    Date.parse(times.get(entry._key) ?? entry.completedAt)
  const isMarked = entries.some(
    (entry) => isTakeDown(entry) && (entry._key === _key || timeOf(entry) >= Date.parse(notBefore)),
  )
  if (isMarked || position.state !== 'placed') return false
  const request = openRequest(entries)
  if (request) return !(timeOf(request) > Date.parse(at))
  const yes = entries[lastYesIn(entries)]
  return !live && !(yes && timeOf(yes) > Date.parse(at))
}
