import {createContext, type ReactNode, useContext, useEffect, useMemo} from 'react'
import type {ObjectSchemaType} from 'sanity'

import {judgesContent} from '../../engine/definition/workflow'
import {draftIdOf, isPublishedId} from '../../engine/document'
import {editRefusals, lockingStage} from '../../engine/lock'
import {publishRefusals} from '../../engine/publishing'
import type {Refusal} from '../../engine/refusal'
import type {Translate} from '../../react/text'
import {useLasting} from '../commands/useLasting'
import {isGateError} from '../commands/validation'
import {useTranslate} from '../i18n/translate'
import type {Standing} from '../live/useStanding'
import {useLiveWorkspace} from '../live/workspace'
import {withFieldTitles} from '../i18n/fieldTitles'
import {useCalmSubject} from './useCalmSubject'
import {type Desk, useDesk} from './useDesk'
import {
  type Hindrance,
  useHindrance,
  usePane,
  usePaneRelease,
  usePaneStanding,
  usePaneSubject,
} from './usePane'

/** After a move, Studio's verdict is behind for as long as it takes to validate again. */
const VALIDATION_SETTLES_MS = 1500

/** What a pane's panel, badge and actions draw from. It does not change with a keystroke. */
export interface PaneView {
  readonly schemaType: ObjectSchemaType
  readonly standing: Standing
  readonly hindrance: Hindrance | undefined
  /** Why the document cannot be published. */
  readonly refusals: readonly Refusal[]
  /** Studio validates only when the document changes, so it still refuses for a reason that is gone. */
  readonly isVerdictStale: boolean
  readonly isLocked: boolean
  /** The version is scheduled, and not paused. */
  readonly isScheduleRunning: boolean
  readonly desk: Desk
  readonly translate: Translate
}

const ViewContext = createContext<PaneView | undefined>(undefined)

/** Works the view out once for a whole pane, and shows its dialogs, which so outlive their buttons. */
export function PaneViewProvider({children}: {children: ReactNode}): ReactNode {
  const view = useOwnView()
  useSharedLock(view.standing)
  const shared = useMemo(() => ({...view, desk: {...view.desk, dialogs: undefined}}), [view])
  return (
    <ViewContext value={shared}>
      {children}
      {view.desk.dialogs}
    </ViewContext>
  )
}

/** An action that is mounted by hand, in a Studio without the plugin, works out its own. */
export function usePaneView(): PaneView {
  // oxlint-disable-next-line react/rules-of-hooks -- A provider is there for good, or never.
  return useContext(ViewContext) ?? useOwnView()
}

function useOwnView(): PaneView {
  const {schemaType, validation} = usePane()
  const standing = usePaneStanding(useCalmSubject(usePaneSubject()))
  const hindrance = useHindrance()
  const isScheduleRunning = usePaneRelease()?.state === 'scheduled'
  const desk = useDesk()
  const translate = useTranslate()

  const refusals = useMemo(
    () => withFieldTitles(schemaType, refusalsOf(standing)),
    [schemaType, standing],
  )
  const isOpen = standing.state !== 'loading' && refusals.length === 0
  const isVerdictStale = useLasting(isOpen && validation.some(isGateError), VALIDATION_SETTLES_MS)
  return useMemo(
    () => ({
      schemaType,
      standing,
      hindrance,
      refusals,
      isVerdictStale,
      isLocked: isContentLocked(standing, hindrance),
      isScheduleRunning,
      desk,
      translate,
    }),
    [desk, hindrance, isScheduleRunning, isVerdictStale, refusals, schemaType, standing, translate],
  )
}

/** Tells the door of a lock, so that it holds for other plugins' patches too. */
function useSharedLock(standing: Standing): void {
  const {locks} = useLiveWorkspace()
  useEffect(() => {
    if (standing.state !== 'governed') return undefined
    const {situation, actor} = standing
    if (!lockingStage(situation, actor)) return undefined
    const {_id} = situation.document
    const id = isPublishedId(_id) ? draftIdOf(_id) : _id
    locks.set(id, (fields) => editRefusals(situation, actor, fields))
    return () => void locks.delete(id)
  }, [locks, standing])
}

function refusalsOf(standing: Standing): readonly Refusal[] {
  if (standing.state === 'blocked') return [standing.refusal]
  return standing.state === 'governed' ? publishRefusals(standing.situation) : []
}

/** Nothing judges a schedule when its time comes, so content that was judged is frozen until then. */
function isContentLocked(standing: Standing, hindrance: Hindrance | undefined): boolean {
  if (standing.state !== 'governed') return false
  const {situation, actor} = standing
  const isFrozen = hindrance === 'scheduled' && judgesContent(situation.workflow)
  return isFrozen || lockingStage(situation, actor) !== undefined
}
