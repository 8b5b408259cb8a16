import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {isValidId, strongReferencesIn} from '../../engine/content/references'
import {titleOf} from '../../engine/content/title'
import {refusal, type Refusals, WorkflowError} from '../../engine/refusal'
import type {Subject} from '../../engine/situation'
import {refusalFor} from '../api/failure'
import {fetchCopies} from '../documents/subject'

/** A document that cannot be published, and why. */
export interface Unready {
  /** The published id. */
  readonly documentId: string
  /** Its id, if it has no title. */
  readonly title: string
  readonly refusals: Refusals
}

/** Nothing was published, because these `documents` are not ready. */
export class WorkflowPublishError extends WorkflowError {
  constructor(
    readonly documents: readonly [Unready, ...Unready[]],
    isOfSeveral: boolean,
    options?: ErrorOptions,
  ) {
    const [first, ...rest] = documents
    super([...first.refusals, ...rest.flatMap(({refusals}) => refusals)], options)
    if (isOfSeveral) this.message = documents.map(describe).join('\n')
  }
}

function describe({title, refusals}: Unready): string {
  return `"${title}" is not ready. ${refusals.map(({message}) => message).join(' ')}`
}

export function notReady(
  copyId: string,
  document: ContentDocument | undefined,
  refusals: Refusals,
): Unready {
  const documentId = getPublishedId(copyId)
  return {documentId, title: titleOf(document) ?? documentId, refusals}
}

/** Sanity refuses the whole transaction for one reference to what is not live. This finds whose it is. */
export async function blameReferences(
  client: SanityClient,
  subjects: readonly Subject[],
  error: unknown,
): Promise<void> {
  if (subjects.length < 2 || refusalFor(error)?.cause !== 'refers-to-unpublished') return
  const together = new Set<string>(subjects.map(({document}) => getPublishedId(document._id)))
  const needs = ({document}: Subject): string[] =>
    strongReferencesIn(document).filter((id) => isValidId(id) && !together.has(id))
  const {found, withheld} = await fetchCopies(client, [...new Set(subjects.flatMap(needs))])
  const [first, ...rest] = subjects
    .filter((subject) => needs(subject).some((id) => !found.has(id) && !withheld.has(id)))
    .map(({document}) => notReady(document._id, document, [refusal('refers-to-unpublished', {})]))
  if (first) throw new WorkflowPublishError([first, ...rest], true, {cause: error})
}
