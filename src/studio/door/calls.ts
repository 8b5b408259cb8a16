import type {BaseActionOptions} from '@sanity/client'
import {getDraftId, getPublishedId, getVersionFromId, getVersionId} from '@sanity/client/csm'

import {isRecord, recordsOf, type Unchecked} from '../../engine/json'

/** The request that a call of a client's method comes to. */
export interface Call {
  readonly operations: unknown
  readonly options?: BaseActionOptions & Unchecked
  /** Where the call names one, in place of its client's. */
  readonly dataset?: string
  /** The same call's arguments with other operations, where `action` or `mutate` would not do. */
  readonly amended?: (operations: unknown[], transactionId: string | undefined) => unknown[]
}

type Options = Call['options']
type Methods = Readonly<Record<string, (...args: never[]) => Call>>

interface Version {
  readonly publishedId?: string
  readonly releaseId?: string
  readonly document?: {readonly _id?: string}
}

/** The methods of a client that can publish or drop a copy. A transaction commits through `mutate`. */
export const CLIENT_METHODS: Methods = {
  action: (operations: unknown, options: Options) => ({operations, options}),
  discardVersion: (version: Version, purge: boolean, options: Options) =>
    act('document.version.discard', {versionId: idOf(version), purge}, options),
  replaceVersion: (version: Version, options: Options) =>
    act('document.version.replace', {document: {...version.document, _id: idOf(version)}}, options),
  unpublishVersion: ({publishedId, releaseId}: Version, options: Options) =>
    act(
      'document.version.unpublish',
      {publishedId, versionId: idOf({publishedId, releaseId})},
      options,
    ),

  mutate: (given: {serialize?: () => unknown}, options: Options) => ({
    operations: given.serialize?.() ?? given,
    options,
  }),
  createOrReplace: (document: unknown, options: Options) => ({
    operations: {createOrReplace: document},
    options: {returnFirst: true, returnDocuments: true, ...options},
  }),
  delete: (selection: unknown, options: Options) => ({
    operations: isRecord(selection)
      ? {delete: selection}
      : [selection].flat().map((id) => ({delete: {id}})),
    options,
  }),

  dataRequest: (endpoint: string, body: unknown, options: Options) =>
    inBody(body, options, (other) => [endpoint, other, options]),
  request(request: Unchecked) {
    const {url, uri = url, body, query, tag} = request
    const [, endpoint, dataset, search] = WRITE_PATH.exec(String(uri)) ?? []
    if (!endpoint) return {operations: []}
    // The older endpoint by which @sanity/document-internationalization publishes in bulk.
    if (endpoint.startsWith('publish')) return {operations: recordsOf(body).map(publishOf), dataset}
    const options = {tag, ...Object.fromEntries(new URLSearchParams(search)), ...Object(query)}
    return {...inBody(body, options, (other) => [{...request, body: other}]), dataset}
  },
}

const WRITE_PATH = /(?:^|\/)(data\/(?:actions|mutate)|publish\/[^/]+)\/([^/?]+)\/?(\?.*)?$/

/** The same for `client.releases`. The door never amends these, so their own method sends them. */
export const RELEASE_METHODS: Methods = Object.fromEntries(
  ['publish', 'schedule', 'archive'].map((name) => [
    name,
    (release: Unchecked, options: Options) => act(`release.${name}`, release, options),
  ]),
)

function act(type: string, fields: Unchecked, options?: Options): Call {
  return {operations: {...fields, actionType: `sanity.action.${type}`}, options}
}

function inBody(
  body: unknown,
  options: Options,
  argumentsWith: (body: unknown) => unknown[],
): Call {
  const given = isRecord(body) ? body : {}
  const name = 'actions' in given ? 'actions' : 'mutations'
  return {
    operations: given[name],
    options: {...given, ...options},
    amended: (operations, transactionId) =>
      argumentsWith({...given, [name]: operations, transactionId}),
  }
}

function idOf({document: {_id = ''} = {}, publishedId = _id, releaseId}: Version): string {
  const release = releaseId ?? getVersionFromId(_id)
  return release ? getVersionId(getPublishedId(publishedId), release) : getDraftId(publishedId)
}

function publishOf({documentId}: Unchecked): unknown {
  const publishedId = getPublishedId(String(documentId))
  return act('document.publish', {publishedId, draftId: getDraftId(publishedId)}).operations
}
