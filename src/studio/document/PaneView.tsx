import {getDraftId, isPublishedId} from '@sanity/client/csm'
import {type ReactNode, useCallback, useContext, useEffect, useMemo, useRef} from 'react'

import type {Lookup} from '../../engine/lookUp'
import {isGateError} from '../commands/validation'
import {useTranslate} from '../i18n/translate'
import {Feed, load, useFeed} from '../workspace/feed'
import {useLasting} from '../workspace/useLasting'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import type {Answers} from './answers'
import type {Asker} from './asker'
import {useCalmSubject} from './useCalmSubject'
import {type CommandQueue, useCommandQueue} from './useCommandQueue'
import {
  useHasScheduledRival,
  usePane,
  usePaneLookup,
  usePaneRelease,
  usePaneSubject,
  useReadOnlyReason,
} from './usePane'
import {ViewContext} from './ViewContext'

/** After a move, Studio's verdict is behind for as long as it takes to validate again. */
const VALIDATION_SETTLES_MS = 1500

/** An action is a hook and cannot suspend, so the engine's answers load as a feed. */
export const ANSWERS = new Feed(load(() => import('./answers')))

/** What a pane's panel, badge and actions draw from. It does not change with a keystroke. */
export interface PaneView extends Asker, Answers {
  /** Undefined while it loads. */
  readonly lookup: Lookup | undefined
  /** Studio validates only when the document changes, so it still refuses for a reason that is gone. */
  readonly isVerdictStale: boolean
  /** The version is scheduled, and not paused. */
  readonly isScheduleRunning: boolean
  /** The pane shows the live copy itself. */
  readonly isLiveCopy: boolean
  readonly queue: CommandQueue
  readonly openInspector: (name: string) => void
}

/** Works the view out once for a whole pane, and shows its dialogs, which so outlive their buttons. */
export function PaneViewProvider({children}: {children: ReactNode}): ReactNode {
  const view = useOwnView()
  useSharedLock(view)
  const shared = useMemo(() => ({...view, queue: {...view.queue, dialogs: undefined}}), [view])
  return (
    <ViewContext value={shared}>
      {children}
      {view.queue.dialogs}
    </ViewContext>
  )
}

/** An action that is mounted by hand, in a Studio without the plugin, works out its own. */
export function usePaneView(): PaneView {
  // oxlint-disable-next-line react/rules-of-hooks -- A provider is there for good, or never.
  return useContext(ViewContext) ?? useOwnView()
}

function useOwnView(): PaneView {
  const {schemaType, value, validation, openInspector: open} = usePane()
  // Studio's function comes and goes with its state, and the view must not.
  const latest = useRef(open)
  useEffect(() => {
    latest.current = open
  })
  const openInspector = useCallback((name: string) => latest.current(name), [])
  const found = usePaneLookup(useCalmSubject(usePaneSubject()))
  const answersFor = useFeed(found?.state === 'none' ? undefined : ANSWERS).value?.answersFor
  const actor = useActor()
  const readOnlyReason = useReadOnlyReason()
  const translate = useTranslate()
  const hasScheduledRival = useHasScheduledRival()
  const known = useMemo(() => {
    const asker = {actor, schemaType, translate, readOnlyReason, hasScheduledRival}
    const lookup = answersFor || found?.state === 'none' ? found : undefined
    return {...asker, lookup, ...(lookup && answersFor?.(lookup, asker))}
  }, [actor, answersFor, found, hasScheduledRival, readOnlyReason, schemaType, translate])

  const queue = useCommandQueue(known.slug)
  const isScheduleRunning = usePaneRelease()?.state === 'scheduled'
  const isLiveCopy = isPublishedId(value._id)
  const isOpen = known.lookup !== undefined && !known.whyNotPublish
  const isVerdictStale = useLasting(isOpen && validation.some(isGateError), VALIDATION_SETTLES_MS)
  return useMemo(
    () => ({...known, queue, isLiveCopy, isScheduleRunning, isVerdictStale, openInspector}),
    [isLiveCopy, isScheduleRunning, isVerdictStale, known, openInspector, queue],
  )
}

/** Tells the door of a lock, so that it holds for other plugins' patches too. */
function useSharedLock({lookup, isLocked, whyNotEdit}: PaneView): void {
  const {locks} = usePluginWorkspace()
  const copyId = isLocked && lookup?.situation?.document._id
  useEffect(() => {
    if (!copyId || !whyNotEdit) return undefined
    const id = isPublishedId(copyId) ? getDraftId(copyId) : copyId
    locks.set(id, whyNotEdit)
    return () => void locks.delete(id)
  }, [copyId, locks, whyNotEdit])
}
