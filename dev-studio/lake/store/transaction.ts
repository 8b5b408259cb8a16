import {randomUUID} from 'node:crypto'

import {alreadyExists, ApiError, forbidden} from '../api-error'
import {mayWrite, type WriteAccess} from '../project/grants'
import type {Change, Commit} from './commit'
import type {Dataset} from './dataset'
import type {SeedDocument, StoredDocument} from './document'
import {assertValidId, isSystemId, releaseDocumentId, releaseOf} from './ids'
import {applyPatch, type Patch, patchSteps} from './patch'

interface TransactionOptions {
  id?: string | undefined
  author: string
  access: WriteAccess
  /** The only types that may be written, if the role is limited in that way. */
  types?: readonly string[] | undefined
}

/** Writes staged over a dataset. Nothing is visible until the dataset applies `toCommit()`. */
export class Transaction {
  readonly id: string
  readonly author: string
  readonly access: WriteAccess
  readonly timestamp = new Date().toISOString()

  readonly #types: readonly string[] | undefined
  readonly #changes = new Map<string, Change>()

  constructor(
    readonly dataset: Dataset,
    options: TransactionOptions,
  ) {
    this.id = options.id ?? randomUUID()
    this.author = options.author
    this.access = options.access
    this.#types = options.types
  }

  get(id: string): StoredDocument | undefined {
    const change = this.#changes.get(id)
    return change ? change.after : this.dataset.get(id)
  }

  documents(): StoredDocument[] {
    const untouched = this.dataset.documents().filter(({_id}) => !this.#changes.has(_id))
    return [...untouched, ...[...this.#changes.values()].flatMap(({after}) => after ?? [])]
  }

  /** The document, which must exist, and be at `revision` if one is given. */
  require(id: string, revision?: string): StoredDocument {
    const document = this.get(id)
    if (!document) {
      throw new ApiError(404, {
        type: 'documentNotFoundError',
        description: `The document with the ID "${id}" was not found`,
        id,
      })
    }
    if (revision !== undefined && revision !== document._rev) {
      throw new ApiError(409, {
        type: 'documentRevisionIDDoesNotMatchError',
        description: `Document "${id}" has unexpected revision ID ("${document._rev}"), expected "${revision}"`,
        currentRevisionID: document._rev,
        expectedRevisionID: revision,
      })
    }
    return document
  }

  authorize(id: string, permission: 'create' | 'update', type = this.get(id)?._type): void {
    const isOtherType = type !== undefined && this.#types?.includes(type) === false
    if (isSystemId(id) || !mayWrite(this.access, id) || isOtherType) {
      throw forbidden(`Insufficient permissions; permission "${permission}" required`)
    }
    const release = releaseOf(id)
    if (release && this.get(releaseDocumentId(release))?.state === 'scheduled') {
      throw forbidden(`Document "${id}" is locked because its release is scheduled`)
    }
  }

  create(document: SeedDocument): void {
    this.authorize(document._id, 'create', document._type)
    if (this.get(document._id)) throw alreadyExists(document._id)
    this.store(document)
  }

  replace(document: SeedDocument): void {
    this.authorize(document._id, this.get(document._id) ? 'update' : 'create', document._type)
    this.store(document)
  }

  patch(id: string, patch: Patch): void {
    this.authorize(id, 'update')
    const patched = applyPatch(this.require(id, patch.ifRevisionID), patch)
    const after = this.#stamp({...patched, _updatedAt: this.timestamp})
    this.#stage(id, after, patchSteps(id, patch))
  }

  delete(id: string): void {
    this.authorize(id, 'update')
    this.remove(id)
  }

  /** Writes without checking grants, for what the lake does on its own authority. */
  store(document: SeedDocument): void {
    assertValidId(document._id)
    const after = this.#stamp(document)
    this.#stage(after._id, after, [{createOrReplace: after}])
  }

  /** Deletes without checking grants. */
  remove(id: string): void {
    if (this.get(id)) this.#stage(id, undefined, [{delete: {id}}])
  }

  toCommit(): Commit {
    const changes = [...this.#changes.values()].filter(({before, after}) => before ?? after)
    return {id: this.id, timestamp: this.timestamp, author: this.author, changes}
  }

  /** Timestamps that come with a document are kept, as they are in an import. */
  #stamp(document: SeedDocument): StoredDocument {
    const {_id, _createdAt, _updatedAt} = document
    const knownSince = this.get(_id)?._createdAt ?? this.timestamp
    return {
      ...document,
      _rev: this.id,
      _createdAt: typeof _createdAt === 'string' ? _createdAt : knownSince,
      _updatedAt: typeof _updatedAt === 'string' ? _updatedAt : this.timestamp,
    }
  }

  #stage(id: string, after: StoredDocument | undefined, mutations: object[]): void {
    const earlier = this.#changes.get(id)?.mutations ?? []
    const before = this.dataset.get(id)
    this.#changes.set(id, {id, before, after, mutations: [...earlier, ...mutations]})
  }
}
