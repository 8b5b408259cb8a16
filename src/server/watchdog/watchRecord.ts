import {getPublishedId} from '@sanity/client/csm'

import {hash} from '../../engine/content/fingerprint'
import type {Workflow} from '../../engine/definition/workflow'
import {type Refusal, refusal} from '../../engine/refusal'
import {isForbidden} from '../../store/api/apiError'
import {PAGE_SIZE} from '../../store/history/transactions'
import {gonePage, type RecordedCopies} from '../../store/record/fillRecord'
import {fetchLosses, lacksDropped, type Loss} from '../../store/record/losses'
import {HORIZON_MS} from '../delivery/Receipts'
import type {WorkflowViolationEvent} from '../events/events'
import {documentRef, personRef, type RunContext, workflowRef} from '../run/context'
import {recipientsFor, type WorkflowWatchdogOptions} from './report'

/** Under `trimTrail` the record is the only full history, so one that was deleted or shortened raises an alarm. */
export async function watchRecord(
  context: RunContext,
  workflow: Workflow,
  {edited, live, record}: RecordedCopies,
  options: WorkflowWatchdogOptions,
): Promise<WorkflowViolationEvent | undefined> {
  const page = live ?? edited ?? gonePage(String(record?.documentId), record, workflow)
  const isLacking = [edited, live].some((copy) => copy && lacksDropped(copy, record))
  const isAtRest = Date.parse(String((record ?? page)._updatedAt)) < context.now - HORIZON_MS
  if (!isLacking && (!workflow.trimTrail || (record && isAtRest))) return undefined

  const loss = await fetchLosses(context.backend.client, page._id, PAGE_SIZE - 1).then(
    ({losses}) => losses.at(-1),
    (error: unknown) => (isForbidden(error) ? undefined : Promise.reject(error)),
  )
  if (!loss && !isLacking) return undefined
  const document = documentRef(context, {...page, _id: getPublishedId(page._id)})
  return {
    type: 'violation',
    id: `${document.id}/${hash(`record ${loss?.id}`)}/violation`,
    recipients: await recipientsFor(context, options),
    document,
    workflow: workflowRef(workflow),
    breaches: [
      {
        kind: 'record-lost',
        refusal: loss ? await describe(context, loss) : refusal('record-incomplete', {}),
      },
    ],
  }
}

async function describe(context: RunContext, loss: Loss): Promise<Refusal> {
  const {author, timestamp: time, count} = loss
  const user = personRef(await context.people(), author).name
  return loss.isDeletion
    ? refusal('record-deleted', {user, time})
    : refusal('record-shortened', {user, time, count})
}
