import type {SanityClient} from 'sanity'
import {checkPublishable, performWorkflowTransition} from 'sanity-plugin-workflows/engine'
import type {WorkflowStatusPathProps} from 'sanity-plugin-workflows/react'
import {createWorkflowNotifier} from 'sanity-plugin-workflows/server'

import type {Article} from './sanity.types'

export function approver({status, statuses}: Article): string | undefined {
  return status && statuses?.at(-1)?.completedBy?.userId
}

export async function submit(client: SanityClient): Promise<WorkflowStatusPathProps> {
  const handle = {client, documentId: 'launch', documentType: 'article'}
  // @ts-expect-error -- Fails if the types have come out as `any`.
  await checkPublishable({...handle, documentId: 1})
  await createWorkflowNotifier({client, studioUrl: 'https://example.com', channels: []}).handle(
    'launch',
  )
  const moved = await performWorkflowTransition({
    ...handle,
    currentUserId: 'me',
    targetStatusSlug: 'review',
  })
  return {workflow: moved.workflowDefinition, currentStatus: moved.targetStage.slug}
}
