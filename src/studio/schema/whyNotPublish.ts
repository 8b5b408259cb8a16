import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import {type ContentDocument, WORKFLOW_FIELDS} from '../../engine/content/document'
import {definitionsFor} from '../../engine/definition/vocabulary'
import {withoutFields} from '../../engine/json'
import type {Definitions} from '../../engine/lookUp'
import type {Refusal} from '../../engine/refusal'
import type {Translate} from '../../react/text'
import {type Backend, backendOf} from '../../store/situation/backend'
import {fetchPublishRefusals} from '../../store/situation/fetchSituation'
import {wordFailure, wordRefusals} from '../i18n/refusals'
import {reuseFor} from '../workspace/lookUpOnce'
import {documentTypeOf} from '../workspace/scope'
import {hasDefinition} from '../workspace/useHasWorkflow'
import type {PluginWorkspace} from '../workspace/workspace'

const TAG = {tag: 'workflows.document'} as const

/** Why a document that Studio is validating cannot be published. Empty if it can. */
export function whyNotPublish(
  workspace: PluginWorkspace,
  document: ContentDocument,
  environment: 'cli' | 'studio',
  translate: Translate,
): Promise<string> {
  return refusalsOf(workspace, document, environment).then(
    (refusals) => wordRefusals(translate, refusals, documentTypeOf(workspace, document._type)),
    (error: unknown) => wordFailure(translate, error),
  )
}

/** This runs on every keystroke, so it makes a request only where that could change the answer. */
async function refusalsOf(
  workspace: PluginWorkspace,
  validated: ContentDocument,
  environment: 'cli' | 'studio',
): Promise<Refusal[]> {
  const backend = environment === 'cli' ? cliBackendOf(workspace) : workspace.backend
  // When they cannot be fetched, `fetchPublishRefusals` is the one to say so.
  const definitions = await backend.definitions().catch(() => undefined)
  if (hasDefinition(workspace.definitions.current(), validated._type) === false) return []

  const id = getPublishedId(validated._id)
  const fetchLive = async (): Promise<ContentDocument | null> =>
    (await backend.client.getDocument(id, TAG)) ?? null
  const needsLive = definitions && dependsOnLiveCopy(definitions, validated)
  const held = workspace.liveCopies.get(id)
  const live = held === undefined && needsLive ? await fetchLive() : held

  let document = validated
  const refusalsWith = (copy: typeof live): Promise<Refusal[]> =>
    fetchPublishRefusals(backend, {document, live: copy}, reuseFor(document))
  let refusals = await refusalsWith(live)
  if (refusals.some(({code}) => CONTENT_CODES.includes(code))) {
    document = await withoutAdditions(workspace, backend, validated)
    if (document !== validated) refusals = await refusalsWith(live)
  }
  const mayOverwrite = definitions && reviewsEdits(definitions, document)
  return refusals.length === 0 && live === undefined && mayOverwrite
    ? refusalsWith(await fetchLive())
    : refusals
}

const cliBackends = new WeakMap<PluginWorkspace, Backend>()

/** The CLI has to exit, so it must not open a listener. */
function cliBackendOf(workspace: PluginWorkspace): Backend {
  const backend = cliBackends.get(workspace) ?? backendOf(unwrapped(workspace.client))
  cliBackends.set(workspace, backend)
  return backend
}

/** The CLI gives validators a proxy on which only `fetch` works. A getter sees what is behind it. */
function unwrapped(client: SanityClient): SanityClient {
  const proxy = client.withConfig({})
  Object.defineProperty(proxy, 'self', {
    get() {
      return this
    },
  })
  return Reflect.get(proxy, 'self')
}

const CONTENT_CODES: readonly Refusal['code'][] = [
  'content-changed',
  'approvals-missing',
  'edits-unconfirmed',
  'live-changed',
]

function dependsOnLiveCopy({all}: Definitions, {_type}: ContentDocument): boolean {
  return definitionsFor(all, _type).some(
    ({workflow}) =>
      workflow?.filter !== undefined ||
      workflow?.stages.some((stage) => stage.onlyWhenChanged.length > 0),
  )
}

function reviewsEdits({all}: Definitions, {_type}: ContentDocument): boolean {
  return definitionsFor(all, _type).some(({workflow}) => workflow?.reviewEdits)
}

/** By workspace, then by a document's id and its fields that the schema does not know. */
const additions = new WeakMap<PluginWorkspace, Map<string, readonly string[]>>()

/**
 * Studio adds fields of its own to a document before it validates it, such as
 * `publishedDocumentExists` on a release's page. They are those that neither the schema nor the
 * stored copy has.
 */
async function withoutAdditions(
  workspace: PluginWorkspace,
  backend: Backend,
  document: ContentDocument,
): Promise<ContentDocument> {
  const declared = documentTypeOf(workspace, document._type)?.fields.map(({name}) => name) ?? []
  const unknown = Object.keys(document).filter(
    (name) => !name.startsWith('_') && !declared.includes(name) && !WORKFLOW_FIELDS.includes(name),
  )
  if (unknown.length === 0) return document

  const known = additions.get(workspace) ?? new Map<string, readonly string[]>()
  additions.set(workspace, known)
  const key = [document._id, ...unknown].join()
  let added = known.get(key)
  if (!added) {
    const stored = await backend.client.getDocument(document._id, TAG)
    added = stored ? unknown.filter((name) => !(name in stored)) : []
    known.set(key, added)
  }
  return added.length > 0 ? withoutFields(document, added) : document
}
