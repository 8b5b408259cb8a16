import {getPublishedId} from '@sanity/client/csm'

import type {ContentPatch} from '../../engine/commands/command'
import {WORKFLOW_FIELDS} from '../../engine/content/document'
import {WorkflowError} from '../../engine/refusal'
import {runScript, type WorkflowScriptOptions} from './commands'

export interface WorkflowMigrationOptions extends WorkflowScriptOptions, ContentPatch {
  readonly reason: string
  /** Patches the live copy even if there is a draft. */
  readonly live?: boolean
}

/**
 * Patches the draft or version, or the live copy if there is none, and carries its approvals and its
 * sign-off over to the new content. It takes one of `bypassRoles`. False if that changed nothing.
 */
export async function migrateWorkflowDocument(options: WorkflowMigrationOptions): Promise<boolean> {
  const {client, documentId, set = {}, unset = [], live} = options
  const reserved = [...Object.keys(set), ...unset].find((path) => {
    const field = /^\w*/.exec(path)?.[0] ?? ''
    return field === '' || field.startsWith('_') || WORKFLOW_FIELDS.includes(field)
  })
  if (reserved !== undefined)
    throw new TypeError(`A migration cannot change "${reserved}", which is not content`)

  const command = {
    type: 'migrate',
    reason: options.reason,
    set,
    unset,
    content: {_id: documentId, _type: options.documentType},
  } as const
  try {
    await runScript(
      {...options, ...(live && {documentId: getPublishedId(documentId), liveEdit: true})},
      command,
      {
        inPlace: true,
        // Only Sanity can say what its patches do, so it is asked to try this one.
        async commandFor(document) {
          const content = await client
            .patch(document._id)
            .set(set)
            .unset([...unset])
            .ifRevisionId(document._rev ?? '')
            .commit({dryRun: true, tag: 'workflows.migrate'})
          return {...command, content}
        },
      },
    )
    return true
  } catch (error) {
    if (error instanceof WorkflowError && error.refusals[0].cause === 'nothing-to-do') return false
    throw error
  }
}
