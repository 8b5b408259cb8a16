import {buildView, type View, type Viewpoint} from '../query/view'
import type {Commit} from './commit'
import type {StoredDocument} from './document'

/** The documents as queries see them, which is a while after they were written. */
export class QueryIndex {
  readonly #documents = new Map<string, StoredDocument>()
  readonly #pending: {commit: Commit; visibleAt: number}[] = []
  readonly #views = new Map<string, View>()
  #groups: StoredDocument[] = []

  constructor(readonly dataset: string) {}

  add(commit: Commit, lagMs: number): void {
    this.#pending.push({commit, visibleAt: Date.now() + lagMs})
  }

  /** Takes in what was due by `now`, in the order in which it was written. */
  catchUp(now = Infinity): void {
    const late = this.#pending.findIndex(({visibleAt}) => visibleAt > now)
    for (const {commit} of this.#pending.splice(0, late < 0 ? Infinity : late)) {
      for (const {id, after} of commit.changes) {
        if (after) this.#documents.set(id, after)
        else this.#documents.delete(id)
      }
      this.#views.clear()
    }
  }

  view(viewpoint: Viewpoint): View {
    this.catchUp(Date.now())
    const key = JSON.stringify(viewpoint)
    const view =
      this.#views.get(key) ??
      buildView(this.dataset, [...this.#groups, ...this.#documents.values()], viewpoint)
    this.#views.set(key, view)
    return view
  }

  setGroups(groups: StoredDocument[]): void {
    this.#groups = groups
    this.#views.clear()
  }
}
