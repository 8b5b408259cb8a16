import {getDraftId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {digestOf} from '../../engine/content/fingerprint'
import {VOCABULARIES, vocabularyOf} from '../../engine/definition/vocabulary'
import {isRecord, recordsOf, textOf} from '../../engine/json'
import {isStaleOrTransient, retrying} from '../../store/api/failure'
import {documentTypeOf} from '../workspace/scope'
import type {PluginWorkspace} from '../workspace/workspace'

const TAG = {tag: 'workflows.tracker'} as const

interface Publication {
  readonly id: string
  readonly userId: string
  /** The live copy that the publish replaced. */
  readonly before: ContentDocument | null
}

/** Appends to the trail of a document whose publish changed its own `status`. */
export async function recordStatus(
  workspace: PluginWorkspace,
  {id, userId, before}: Publication,
): Promise<void> {
  const {client, options} = workspace
  const types = VOCABULARIES[vocabularyOf(options)]
  const completedAt = new Date().toISOString()
  const _key = `published-${Date.parse(completedAt).toString(36)}`

  await retrying(async () => {
    const [live, draft] = await client.getDocuments([id, getDraftId(id)], TAG)
    if (!live?.status || digestOf(live.status) === digestOf(before?.status)) return
    if (recordsOf(live.statuses).some((entry) => entry._key === _key)) return

    const entry = {
      _type: types.entry,
      _key,
      ...(await describeStatus(workspace, live)),
      completedAt,
      completedBy: {_type: types.user, userId},
      reason: textOf(live.pendingTransitionReason),
    }
    const transaction = client.transaction()
    // A draft begun in the meantime needs the entry too, or its own publish would drop it.
    for (const {_id, _rev} of draft ? [live, draft] : [live]) {
      transaction.patch(_id, {
        ifRevisionID: _rev,
        setIfMissing: {statuses: []},
        unset: ['pendingTransitionReason'],
        insert: {after: 'statuses[-1]', items: [entry]},
      })
    }
    await transaction.commit({...TAG, returnDocuments: false})
  }, isStaleOrTransient)
}

/** A status is a string, perhaps from a list, or a reference to a document with a label. */
async function describeStatus(
  workspace: PluginWorkspace,
  {_type, status}: ContentDocument,
): Promise<{statusSlug: string; statusLabel: string}> {
  if (isRecord(status) && typeof status._ref === 'string') {
    const target = await workspace.client.getDocument(status._ref, TAG)
    const statusSlug = textOf(target?.slug?.current) ?? status._ref
    return {statusSlug, statusLabel: textOf(target?.label) ?? textOf(target?.title) ?? statusSlug}
  }
  const statusSlug = String(isRecord(status) ? status.current : status)
  const field = documentTypeOf(workspace, _type)?.fields.find(({name}) => name === 'status')
  const option = recordsOf(field?.type.options?.list).find(({value}) => value === status)
  return {statusSlug, statusLabel: textOf(option?.title) ?? statusSlug}
}
