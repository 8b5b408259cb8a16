import type {StoredDocument} from './document'

/** What one transaction did to one document. */
export interface Change {
  id: string
  before: StoredDocument | undefined
  after: StoredDocument | undefined
  /** What a listener replays to get from `before` to `after`. */
  mutations: object[]
}

/** A transaction that went through. Its id is the new revision of everything it changed. */
export interface Commit {
  id: string
  timestamp: string
  author: string
  changes: Change[]
}
