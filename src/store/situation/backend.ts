import type {SanityClient} from '@sanity/client'

import type {Vocabulary} from '../../engine/definition/vocabulary'
import type {Definitions} from '../../engine/lookUp'
import {type CommentStore, commentStoreOf} from '../comments/comments'
import {fetchDefinitions} from '../definitions/fetchDefinitions'
import {retrying} from '../api/failure'
import {nameLookUpOf} from '../people/names'
import {type TaskStore, taskStoreOf} from '../tasks/taskStore'

/** Everything that a command reads from and writes to. */
export interface Backend {
  readonly client: SanityClient
  definitions(): Promise<Definitions>
  readonly tasks: TaskStore
  readonly comments: CommentStore
  /** The names that these people have now, as far as they can be found. */
  namesOf(ids: readonly string[]): Promise<ReadonlyMap<string, string>>
  /** The type names to write. Without it, those of the document's definition. */
  readonly vocabulary?: Vocabulary
}

/** A backend for one run of a script. It bypasses the CDN: a gate must not judge old data. */
export function backendOf(given: SanityClient): Backend {
  const client = given.withConfig({useCdn: false, stega: false})
  let definitions: Definitions | undefined
  return {
    client,
    definitions: async () => (definitions ??= await retrying(() => fetchDefinitions(client))),
    tasks: taskStoreOf(client),
    comments: commentStoreOf(client),
    namesOf: nameLookUpOf(client),
  }
}
