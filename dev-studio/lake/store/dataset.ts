import type {Commit} from './commit'
import type {StoredDocument} from './document'
import {History} from './history'
import {QueryIndex} from './query-index'

type Subscriber = (commit: Commit) => void

/** Long enough that code which counts on a query to see its own write fails every time. */
export const QUERY_LAG_MS = 400

/** A set of documents, and the commits that made it. */
export class Dataset {
  readonly history = new History()
  readonly index: QueryIndex
  releaseTakesMs = 0
  readonly #documents = new Map<string, StoredDocument>()
  readonly #commitIds = new Set<string>()
  readonly #subscribers = new Set<Subscriber>()

  constructor(
    readonly name: string,
    history: readonly Commit[] = [],
  ) {
    this.index = new QueryIndex(name)
    for (const commit of history) this.apply(commit)
    this.index.catchUp()
  }

  get(id: string): StoredDocument | undefined {
    return this.#documents.get(id)
  }

  documents(): StoredDocument[] {
    return [...this.#documents.values()]
  }

  hasCommit(id: string): boolean {
    return this.#commitIds.has(id)
  }

  apply(commit: Commit): void {
    for (const {id, after} of commit.changes) {
      if (after) this.#documents.set(id, after)
      else this.#documents.delete(id)
    }
    this.history.add(commit)
    this.#commitIds.add(commit.id)
    this.index.add(commit, QUERY_LAG_MS)
    for (const subscriber of this.#subscribers) subscriber(commit)
  }

  subscribe(subscriber: Subscriber): () => void {
    this.#subscribers.add(subscriber)
    return () => void this.#subscribers.delete(subscriber)
  }
}
