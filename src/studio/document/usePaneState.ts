import {isPublishedId} from '@sanity/client/csm'
import {useCallback, useEffect, useMemo, useRef} from 'react'

import type {Subject} from '../../engine/situation'
import {isGateError} from '../commands/validation'
import type {Asker} from './asker'
import {useCalmSubject} from './useCalmSubject'
import {
  isInvalidIn,
  useHasScheduledRival,
  usePane,
  usePaneRelease,
  usePaneSubject,
  useReadOnlyReason,
} from './usePane'

/** All that the plugin reads from Studio's pane. That changes three times for each keystroke, and this does not. */
export interface PaneState extends Pick<
  Asker,
  'schemaType' | 'readOnlyReason' | 'hasScheduledRival'
> {
  readonly subject: Subject | undefined
  readonly isInvalid: boolean
  /** Studio's last validation was refused by the publish gate. */
  readonly hasGateError: boolean
  /** The version is scheduled, and not paused. */
  readonly isScheduleRunning: boolean
  /** The pane shows the live copy itself. */
  readonly isLiveCopy: boolean
  readonly openInspector: (name: string) => void
}

export function usePaneState(): PaneState {
  const pane = usePane()
  const {schemaType} = pane
  // Studio's function comes and goes with its state.
  const latest = useRef(pane.openInspector)
  useEffect(() => {
    latest.current = pane.openInspector
  })
  const openInspector = useCallback((name: string) => latest.current(name), [])
  const subject = useCalmSubject(usePaneSubject())
  const readOnlyReason = useReadOnlyReason()
  const hasScheduledRival = useHasScheduledRival()
  const isScheduleRunning = usePaneRelease()?.state === 'scheduled'
  const isLiveCopy = isPublishedId(pane.value._id)
  const isInvalid = isInvalidIn(pane)
  const hasGateError = pane.validation.some(isGateError)
  return useMemo(
    () => ({
      schemaType,
      subject,
      readOnlyReason,
      hasScheduledRival,
      isScheduleRunning,
      isLiveCopy,
      isInvalid,
      hasGateError,
      openInspector,
    }),
    [
      schemaType,
      subject,
      readOnlyReason,
      hasScheduledRival,
      isScheduleRunning,
      isLiveCopy,
      isInvalid,
      hasGateError,
      openInspector,
    ],
  )
}
