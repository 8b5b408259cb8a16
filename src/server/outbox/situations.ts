import {getDraftId, getPublishedId, isVersionId} from '@sanity/client/csm'

import {type ContentDocument, lookalikeOf} from '../../engine/content/document'
import {lookUp} from '../../engine/lookUp'
import {WorkflowError} from '../../engine/refusal'
import type {Situation, Subject} from '../../engine/situation'
import type {TrailEntry} from '../../engine/trail/entry'
import {hasEntry} from '../../engine/trail/trail'
import {fetchCopies} from '../../store/documents/subject'
import {withDropped, withReasons} from '../../store/record/fetchRecord'
import type {RunContext} from '../run/context'

export async function situationIn(
  {backend}: RunContext,
  subject: Subject,
): Promise<Situation | undefined> {
  if (lookalikeOf(subject.document)) return undefined
  const lookup = lookUp(await backend.definitions(), subject)
  if (lookup.state === 'blocked') throw new WorkflowError([lookup.refusal])
  return lookup.situation
}

/**
 * A command is told from the copy that it was given on, while that has it: another may have gone on
 * since. This is that copy and its own entries of the command, unless it is the one at hand.
 */
export async function homeOf(
  context: RunContext,
  {document, live}: Subject,
  entries: readonly TrailEntry[],
  record: ContentDocument | undefined,
  since: number,
): Promise<[Situation, TrailEntry[]] | undefined> {
  const named = entries.find(({judgedId}) => judgedId && isVersionId(judgedId))?.judgedId
  const id = named ?? getDraftId(document._id)
  if (id === document._id || getPublishedId(id) !== getPublishedId(document._id)) return undefined
  const stored = (await fetchCopies(context.backend.client, [id])).found.get(id)
  const copy = stored && withDropped(stored, record, since)
  if (!copy || !entries.every((entry) => hasEntry(copy, entry))) return undefined
  const home = await situationIn(context, {document: withReasons(copy, record), live})
  const keys = new Set(entries.map(({_key}) => _key))
  return home && [home, home.trail.entries.filter(({_key}) => keys.has(_key))]
}
