import {buildView, type View, type Viewpoint} from '../query/view'
import type {Commit} from './commit'
import type {StoredDocument} from './document'

type Subscriber = (commit: Commit) => void

/** A set of documents, and the commits that made it. */
export class Dataset {
  readonly history: Commit[] = []

  readonly #documents = new Map<string, StoredDocument>()
  readonly #commitIds = new Set<string>()
  readonly #subscribers = new Set<Subscriber>()
  readonly #views = new Map<string, View>()
  #groups: StoredDocument[] = []

  constructor(
    readonly name: string,
    history: readonly Commit[] = [],
  ) {
    for (const commit of history) this.apply(commit)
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

  /** What a query sees from this viewpoint. Cached until the next write. */
  view(viewpoint: Viewpoint): View {
    const key = JSON.stringify(viewpoint)
    const view =
      this.#views.get(key) ??
      buildView(this.name, [...this.#groups, ...this.#documents.values()], viewpoint)
    this.#views.set(key, view)
    return view
  }

  setGroups(groups: StoredDocument[]): void {
    this.#groups = groups
    this.#views.clear()
  }

  apply(commit: Commit): void {
    for (const {id, after} of commit.changes) {
      if (after) this.#documents.set(id, after)
      else this.#documents.delete(id)
    }
    this.history.push(commit)
    this.#commitIds.add(commit.id)
    this.#views.clear()
    for (const subscriber of this.#subscribers) subscriber(commit)
  }

  subscribe(subscriber: Subscriber): () => void {
    this.#subscribers.add(subscriber)
    return () => void this.#subscribers.delete(subscriber)
  }
}
