import type {Commit} from './commit'
import type {StoredDocument} from './document'
import {QueryIndex} from './query-index'

type Subscriber = (commit: Commit) => void

/** Long enough that code which counts on a query to see its own write fails every time. */
export const QUERY_LAG_MS = 400
/** As on the Free plan. */
const HISTORY_LASTS_MS = 3 * 86_400_000

/** A set of documents, and the commits that made it. */
export class Dataset {
  readonly history: Commit[] = []
  readonly index: QueryIndex
  readonly #documents = new Map<string, StoredDocument>()
  readonly #commitIds = new Set<string>()
  readonly #subscribers = new Set<Subscriber>()
  #expired = 0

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

  /** The commits that the History API still has. */
  retained(): Commit[] {
    const oldest = new Date(Date.now() - HISTORY_LASTS_MS).toISOString()
    return this.history.slice(this.#expired).filter(({timestamp}) => timestamp >= oldest)
  }

  expireHistory(): void {
    this.#expired = this.history.length
  }

  apply(commit: Commit): void {
    for (const {id, after} of commit.changes) {
      if (after) this.#documents.set(id, after)
      else this.#documents.delete(id)
    }
    this.history.push(commit)
    this.#commitIds.add(commit.id)
    this.index.add(commit, QUERY_LAG_MS)
    for (const subscriber of this.#subscribers) subscriber(commit)
  }

  subscribe(subscriber: Subscriber): () => void {
    this.#subscribers.add(subscriber)
    return () => void this.#subscribers.delete(subscriber)
  }
}
