import {
  filter,
  firstValueFrom,
  map,
  type Observable,
  of,
  switchMap,
  throwError,
  timeout,
} from 'rxjs'

import {publishedIdOf, releaseOf} from '../../engine/document'
import {refusal, WorkflowError} from '../../engine/refusal'
import type {Subject} from '../../engine/situation'
import {isLive} from '../../engine/trail/trail'
import {fetchSituation} from '../../store/assess'
import type {DocumentHandle} from '../../store/subject'
import {syncTasks} from '../../store/tasks/syncTasks'
import {useText} from '../i18n/translate'
import {useActor} from '../live/useStanding'
import {useLiveWorkspace} from '../live/workspace'
import {useDocumentStore} from '../unstable'
import {editedCopy} from './editedCopy'
import type {Order} from './intent'
import {COMMAND_STRINGS} from './strings'
import {useSend} from './useSend'

const SAVE_TIMEOUT_MS = 15_000
const ECHO_TIMEOUT_MS = 3000

export interface Target extends DocumentHandle {
  /** Hands Studio's store what so far is only in the form. */
  readonly flush?: () => Promise<void>
}

/** Carries out an order on a document that Studio has open. Rejects when nothing was changed. */
export function useCarryOut(target: Target): (order: Order) => Promise<{tasksError?: unknown}> {
  const {documentId, documentType, flush} = target
  const workspace = useLiveWorkspace()
  const {pair} = useDocumentStore()
  const actor = useActor()
  const send = useSend()
  const text = useText(COMMAND_STRINGS)

  return async ({intent, seenSlug}) => {
    const address = [publishedIdOf(documentId), documentType, releaseOf(documentId)] as const
    const copies = pair.editState(...address).pipe(
      filter(({ready}) => ready),
      map(editedCopy),
    )
    await flush?.()
    const subject = await onceSaved(
      pair.consistencyStatus(...address),
      copies,
      text('command.unsaved'),
    )
    if (!subject) throw new WorkflowError([refusal('not-found', {id: documentId})])

    if (intent.type === 'repairTasks') {
      const {backend} = workspace
      await syncTasks(backend, actor.id, await fetchSituation(backend, subject))
      return {}
    }
    const result = await send({documentId, documentType, command: intent, subject, seenSlug})
    // Until Studio's listener has the change, the buttons would still offer the same move.
    const {entries} = result.change
    await firstValueFrom(
      copies.pipe(
        filter((copy) => entries.every((entry) => isLive(entry, copy?.document))),
        timeout({first: ECHO_TIMEOUT_MS, with: () => of(undefined)}),
      ),
    )
    return result
  }
}

/** The document once the editor's last keystrokes have reached the server. */
function onceSaved(
  isSaved: Observable<boolean>,
  copies: Observable<Subject | undefined>,
  complaint: string,
): Promise<Subject | undefined> {
  return firstValueFrom(
    isSaved.pipe(
      filter(Boolean),
      switchMap(() => copies),
      timeout({first: SAVE_TIMEOUT_MS, with: () => throwError(() => new Error(complaint))}),
    ),
  )
}
