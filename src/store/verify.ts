import type {SanityClient} from '@sanity/client'

import {type Refusal, refusal} from '../engine/refusal'
import type {Situation} from '../engine/situation'
import {readEntries, type TrailEntry} from '../engine/trail/entry'
import {isForbidden} from './apiError'
import {itemsOf, retrace, type Retracing} from './retrace'

/** Whether a round's entries were written by those whom they name, and have stood since. */
export interface Verification {
  readonly state: 'verified' | 'not-verified' | 'broken'
  readonly faults: readonly {readonly refusal: Refusal; readonly entry?: TrailEntry}[]
  /** The ids of trusted robots that wrote in someone's name. */
  readonly writtenBy: readonly string[]
}

/** Who may write an entry in another's name, and what to call people. */
export interface Trust {
  readonly trusted: readonly string[]
  readonly nameOf: (id: string) => string
}

/** History that has expired, or that this client may not read, verifies nothing. */
export async function verifyRound(
  client: SanityClient,
  situation: Situation,
  trust: Trust,
): Promise<Verification> {
  const retracing = await retrace(
    client,
    situation,
    storedIndexOf(situation, situation.round.start),
  ).catch((error: unknown) => {
    if (!isForbidden(error)) throw error
    return {appendings: [], isComplete: false}
  })
  return verificationOf(retracing, trust)
}

export function verificationOf(
  {appendings, tampering, isComplete}: Retracing,
  {trusted, nameOf}: Trust,
): Verification {
  const inOthersNames = appendings.flatMap(({author, entries}) =>
    entries
      .filter(({completedBy}) => completedBy.userId !== author)
      .map((entry) => ({author, entry})),
  )
  const faults = [
    ...inOthersNames
      .filter(({author}) => !trusted.includes(author))
      .map(({author, entry}) => ({
        entry,
        refusal: refusal('forged', {
          named: nameOf(entry.completedBy.userId),
          author: nameOf(author),
        }),
      })),
    ...(tampering
      ? [
          {
            refusal: refusal('tampered', {
              author: nameOf(tampering.author),
              time: tampering.timestamp,
            }),
          },
        ]
      : []),
  ]
  const writtenBy = [...new Set(inOthersNames.map(({author}) => author))]
  return {
    state: faults.length > 0 ? 'broken' : isComplete ? 'verified' : 'not-verified',
    faults,
    writtenBy,
  }
}

/** Where an entry is among the stored items, some of which may be no entries of this document. */
export function storedIndexOf({document, trail}: Situation, index: number): number {
  const stored = itemsOf(document).flatMap((item, at) => (readEntries([item]).length > 0 ? at : []))
  return stored[stored.length - trail.entries.length + index] ?? itemsOf(document).length
}
