import assert from 'node:assert/strict'

import type {PublishAction, SanityClient} from '@sanity/client'

/** What an assumption is tried with. Every id is its own, and is deleted afterwards. */
export interface Trial {
  readonly client: SanityClient
  readonly id: string
  readonly draftId: string
  readonly _type: string
}

/** By the words in which the doctor reports them. Each one throws if it does not hold. */
export type Assumptions = Readonly<Record<string, (trial: Trial) => Promise<void>>>

export async function failure(work: Promise<unknown>): Promise<unknown> {
  return work.then(
    () => assert.fail('The API allowed it'),
    (error: unknown) => error,
  )
}

export function publishOf({id, draftId}: Trial): PublishAction {
  return {actionType: 'sanity.action.document.publish', draftId, publishedId: id}
}
