import {getPublishedId, getVersionFromId} from '@sanity/client/csm'
import {filter, firstValueFrom, of, switchMap, throwError, timeout} from 'rxjs'

import type {Command} from '../../engine/commands/command'
import {refusal, WorkflowError} from '../../engine/refusal'
import {hasEntry} from '../../engine/trail/trail'
import type {CommandResult} from '../../store/commands/runCommand'
import type {DocumentHandle} from '../../store/documents/subject'
import {useText} from '../i18n/translate'
import {useDocumentStore} from '../unstable'
import {COMMAND_STRINGS} from './strings'
import {watchCopy} from './useDocumentLookup'
import {useSend} from './useSend'

const SAVE_TIMEOUT_MS = 15_000
const ECHO_TIMEOUT_MS = 3000

export interface Target extends DocumentHandle {
  /** The stage in which the person saw the document when they clicked. */
  readonly seenSlug?: string
  readonly seenFingerprint?: string
  readonly seenRevision?: string
  /** Hands Studio's store what so far is only in the form. */
  readonly flush?: () => Promise<void>
}

/** Runs a command on a document that Studio has open. Rejects when nothing was changed. */
export function useCarryOut(target: Target): (command: Command) => Promise<CommandResult> {
  const {documentId, documentType, flush} = target
  const store = useDocumentStore()
  const send = useSend()
  const text = useText(COMMAND_STRINGS)

  return async (command) => {
    if (!store) throw new WorkflowError([refusal('studio-changed', {})])
    const copies = watchCopy(store, target)
    await flush?.()
    // The editor's last keystrokes have to reach the server first.
    const unsaved = throwError(() => new Error(text('command.unsaved')))
    const subject = await firstValueFrom(
      store.pair
        .consistencyStatus(getPublishedId(documentId), documentType, getVersionFromId(documentId))
        .pipe(
          filter(Boolean),
          switchMap(() => copies),
          timeout({first: SAVE_TIMEOUT_MS, with: () => unsaved}),
        ),
    )
    if (!subject) throw new WorkflowError([refusal('not-found', {id: documentId})])

    const result = await send({...target, command, subject})
    // Until Studio's listener has the change, the buttons would still offer the same move.
    await firstValueFrom(
      copies.pipe(
        filter((copy) => result.change.entries.every((entry) => hasEntry(copy?.document, entry))),
        timeout({first: ECHO_TIMEOUT_MS, with: () => of(undefined)}),
      ),
    )
    return result
  }
}
