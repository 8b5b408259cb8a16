import {getDraftId, getPublishedId, isPublishedId} from '@sanity/client/csm'
import {memo, type ReactNode, useContext, useEffect, useMemo} from 'react'

import type {Lookup} from '../../engine/lookUp'
import {useTranslate} from '../i18n/translate'
import {Feed, load, useFeed} from '../workspace/feed'
import {useLasting} from '../workspace/useLasting'
import {useActor} from '../workspace/useActor'
import {useLookup} from '../workspace/useLookup'
import {usePluginWorkspace} from '../workspace/workspace'
import type {Answers} from './answers'
import type {Asker} from './asker'
import {type CommandQueue, useCommandQueue} from './useCommandQueue'
import {type PaneState, usePaneState} from './usePaneState'
import {useReadOnlyReason} from './useReadOnlyReason'
import {useVersions, type Versions} from './useVersions'
import {ViewContext} from './ViewContext'

/** After a move, Studio's verdict is behind for as long as it takes to validate again. */
const VALIDATION_SETTLES_MS = 1500

/** An action is a hook and cannot suspend, so the engine's answers load as a feed. */
export const ANSWERS = new Feed(load(() => import('./answers')))

/** What a pane's panel, badge and actions draw from. It does not change with a keystroke. */
export interface PaneView
  extends
    Asker,
    Answers,
    Pick<PaneState, 'isReady' | 'openInspector'>,
    Pick<Versions, 'hasOtherVersions'> {
  /** The pane shows the live copy itself. */
  readonly isLiveCopy: boolean
  /** The version is scheduled, and not paused. */
  readonly isScheduleRunning: boolean
  /** Undefined while it loads. */
  readonly lookup: Lookup | undefined
  /** Studio validates only when the document changes, so it still refuses for a reason that is gone. */
  readonly isVerdictStale: boolean
  readonly queue: CommandQueue
}

/** Works the view out once for a whole pane, and shows its dialogs, which so outlive their buttons. */
export function PaneViewProvider({children}: {children: ReactNode}): ReactNode {
  return <ViewProvider {...usePaneState()}>{children}</ViewProvider>
}

const ViewProvider = memo(function ViewProvider({
  children,
  ...state
}: PaneState & {children: ReactNode}): ReactNode {
  const view = useViewOf(state)
  useSharedLiveCopy(state)
  useSharedLock(view)
  const shared = useMemo(() => ({...view, queue: {...view.queue, dialogs: undefined}}), [view])
  return (
    <ViewContext value={shared}>
      {children}
      {view.queue.dialogs}
    </ViewContext>
  )
})

/** An action that is mounted by hand, in a Studio without the plugin, works out its own. */
export function usePaneView(): PaneView {
  // oxlint-disable-next-line react/rules-of-hooks -- A provider is there for good, or never.
  return useContext(ViewContext) ?? useViewOf(usePaneState())
}

function useViewOf(state: PaneState): PaneView {
  const {schemaType, copyId, isReady, openInspector} = state
  const {release, hasOtherVersions, hasScheduledRival} = useVersions(state)
  const readOnlyReason = useReadOnlyReason(state, release)
  const found = useLookup(schemaType.name, state.subject, state.isInvalid)
  const answersFor = useFeed(found?.state === 'none' ? undefined : ANSWERS).value?.answersFor
  const actor = useActor()
  const translate = useTranslate()
  const known = useMemo(() => {
    const asker = {actor, schemaType, translate, readOnlyReason, hasScheduledRival}
    const lookup = answersFor || found?.state === 'none' ? found : undefined
    return {...asker, lookup, ...(lookup && answersFor?.(lookup, asker))}
  }, [actor, answersFor, found, hasScheduledRival, readOnlyReason, schemaType, translate])

  const queue = useCommandQueue(known.slug)
  const isOpen = known.lookup !== undefined && !known.whyNotPublish
  const isVerdictStale = useLasting(isOpen && state.hasGateError, VALIDATION_SETTLES_MS)
  const isScheduleRunning = release?.state === 'scheduled'
  return useMemo(
    () => ({
      ...known,
      queue,
      hasOtherVersions,
      isLiveCopy: isPublishedId(copyId),
      isReady,
      isScheduleRunning,
      isVerdictStale,
      openInspector,
    }),
    [
      copyId,
      hasOtherVersions,
      isReady,
      isScheduleRunning,
      isVerdictStale,
      known,
      openInspector,
      queue,
    ],
  )
}

/** Saves the publish gate a request. */
function useSharedLiveCopy({documentId, live}: PaneState): void {
  const {liveCopies} = usePluginWorkspace()
  const id = getPublishedId(documentId)
  useEffect(() => {
    if (live === undefined) return undefined
    liveCopies.set(id, live)
    return () => void liveCopies.delete(id)
  }, [id, live, liveCopies])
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
