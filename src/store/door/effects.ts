import type {Action, Mutation} from '@sanity/client'
import {getDraftId, isPublishedId} from '@sanity/client/csm'

import {IS_VARIANT} from '../../engine/content/document'
import {isRecord, textsOf, type Unchecked} from '../../engine/json'
import type {CopyEvent} from '../record/record'

/** One step of a request to the Actions API or the Mutations API. */
export type Operation = Action | Mutation

/** What an operation would do to a copy, or to each that a query finds. */
export interface Effect {
  /** `copy` makes a document that has a status. `unknown` is an action that the table lacks. */
  readonly kind: CopyEvent | 'copy' | 'unknown'
  readonly of: string | {readonly query: string; readonly params?: unknown}
  /** Sanity does it later, in a transaction of its own. */
  readonly inRelease?: boolean
}

type Row = (fields: Unchecked) => Effect[]

const each = (kind: Effect['kind'], ...ids: unknown[]): Effect[] =>
  textsOf(ids.flat()).map((of) => ({kind, of}))

const inRelease = (kind: Effect['kind'], id: unknown): Effect[] => [
  {
    kind,
    of: {query: '*[sanity::partOfRelease($id) || _system.bundleId == $id]', params: {id}},
    inRelease: true,
  },
]

const idOf = (document: unknown): unknown => isRecord(document) && document._id

const draftOf = (id: unknown): string[] => textsOf([id]).map(getDraftId)

/** It puts nothing live and drops no copy. An edit meets its lock before it is sent. */
const harmless: Row = () => []

/** Every action that Studio and the client know, by what follows `sanity.action.` in its type. */
export const ACTIONS: Readonly<Record<string, Row>> = {
  'document.create': harmless,
  'document.edit': harmless,
  'document.publish': ({versionId, draftId = versionId}) => each('publish', draftId),
  'document.unpublish': ({publishedId}) => each('unpublish', draftOf(publishedId)),
  'document.discard': ({versionId, draftId = versionId}) => each('discard', draftId),
  'document.replaceDraft': ({attributes}) => each('discard', idOf(attributes)),
  'document.delete': ({includeDrafts, publishedId}) => each('delete', includeDrafts, publishedId),

  'document.version.create': harmless,
  'document.version.discard': ({versionId}) => each('discard', versionId),
  'document.version.replace': ({document}) => each('discard', idOf(document)),
  'document.version.unpublish': ({publishedId}) =>
    draftOf(publishedId).map((of) => ({kind: 'unpublish', of, inRelease: true})),

  'document.variant.create': harmless,
  'document.variant.edit': harmless,
  'document.variant.delete': harmless,
  'document.variant.unpublish': harmless,
  // It names its variant by something other than an id. Any of them is refused alike.
  'document.variant.publish': ({publishedId: id}) => [
    {kind: 'publish', of: {query: `*[sanity::versionOf($id) && ${IS_VARIANT}][0]`, params: {id}}},
  ],
  'variant.definition.create': harmless,
  'variant.definition.edit': harmless,
  'variant.definition.delete': harmless,

  'release.create': harmless,
  'release.import': harmless,
  'release.edit': harmless,
  'release.publish': ({releaseId}) => inRelease('publish', releaseId),
  'release.schedule': ({releaseId}) => inRelease('publish', releaseId),
  'release.unschedule': harmless,
  'release.archive': ({releaseId}) => inRelease('discard', releaseId),
  'release.unarchive': harmless,
  // Only a release that has no versions left can be deleted.
  'release.delete': harmless,
}

/** A mutation that writes straight to a live copy is the watchdog's to find. */
const MUTATIONS: Readonly<Record<string, Row>> = {
  create: ({_id, status}) => (status ? [{kind: 'copy', of: String(_id)}] : []),
  createOrReplace: ({_id}) => (isPublishedId(String(_id)) ? [] : each('discard', _id)),
  delete: ({id, query, params}) =>
    typeof query === 'string' ? [{kind: 'delete', of: {query, params}}] : each('delete', id),
}

/** An action of a newer Studio could do anything to what it names, unless it only makes or edits it. */
const unheardOf: Row = ({actionType, publishedId, draftId, versionId, releaseId}) =>
  /\.(?:create|edit)$/.test(String(actionType))
    ? []
    : [
        ...each('unknown', draftId, versionId, publishedId, draftOf(publishedId)),
        ...(releaseId ? inRelease('unknown', releaseId) : []),
      ]

export function effectsOf(operation: Operation): Effect[] {
  if (isAction(operation)) {
    const row = ACTIONS[operation.actionType.replace('sanity.action.', '')]
    const effects = row?.({...operation}) ?? []
    // A row that finds nothing to act on has been sent fields that it does not know.
    return effects.length > 0 || row === harmless ? effects : unheardOf({...operation})
  }
  return Object.entries(operation).flatMap(([name, fields]) =>
    isRecord(fields) ? (MUTATIONS[name]?.(fields) ?? []) : [],
  )
}

export function isAction(operation: Operation): operation is Action {
  return 'actionType' in operation
}
