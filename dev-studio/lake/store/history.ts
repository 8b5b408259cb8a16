import type {Commit} from './commit'

const DAY_MS = 86_400_000

/** How long history lasts, and what becomes of it then. */
export interface Retention {
  /** 3 on the Free plan, 90 on Growth and 365 on Enterprise. */
  days: number
  /** Sanity is documented to squash it. One comment in Studio says that it is dropped. */
  expired: 'squashed' | 'dropped'
}

export const FREE_PLAN: Retention = {days: 3, expired: 'squashed'}

/** A commit as the History API has it. */
export interface PastCommit extends Commit {
  /** It stands for all that was done to its one document before the cutoff, by these people. */
  squashes?: {authors: string[]; createdBy: string}
}

/** A dataset's commits, of which the History API shows those that have not expired. */
export class History {
  readonly commits: Commit[] = []
  retention = FREE_PLAN
  /** The positions in `commits` of those that wrote each document. */
  readonly #positions = new Map<string, number[]>()
  #expired = 0

  add(commit: Commit): void {
    for (const {id} of commit.changes) {
      if (!this.#positions.has(id)) this.#positions.set(id, [])
      this.#positions.get(id)?.push(this.commits.length)
    }
    this.commits.push(commit)
  }

  expireAll(): void {
    this.#expired = this.commits.length
  }

  /** Every id that was ever written. */
  ids(): string[] {
    return [...this.#positions.keys()]
  }

  /** The commits on some documents, oldest first. */
  of(ids: readonly string[]): PastCommit[] {
    const oldest = new Date(Date.now() - this.retention.days * DAY_MS).toISOString()
    while ((this.commits[this.#expired]?.timestamp ?? oldest) < oldest) this.#expired++

    const kept = ids
      .flatMap((id) => this.#positions.get(id) ?? [])
      .filter((at) => at >= this.#expired)
    const squashed =
      this.retention.expired === 'squashed' ? ids.flatMap((id) => this.#squash(id)) : []
    return [
      ...squashed.sort((a, b) => a.timestamp.localeCompare(b.timestamp)),
      ...[...new Set(kept)].sort((a, b) => a - b).flatMap((at) => this.commits[at] ?? []),
    ]
  }

  /** One commit that creates the document as it was at the cutoff, in the name of its last writer. */
  #squash(id: string): PastCommit[] {
    const expired = (this.#positions.get(id) ?? [])
      .filter((at) => at < this.#expired)
      .flatMap((at) => this.commits[at] ?? [])
    const [first, last] = [expired[0], expired.at(-1)]
    const after = last?.changes.find((change) => change.id === id)?.after
    if (!first || !last || !after) return []
    const authors = [...new Set(expired.map(({author}) => author))]
    return [
      {
        ...last,
        changes: [{id, before: undefined, after, mutations: []}],
        squashes: {authors, createdBy: first.author},
      },
    ]
  }
}
