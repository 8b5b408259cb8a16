import {type ContextType, type ReactNode, useContext, useMemo} from 'react'
import {map} from 'rxjs'

import {withoutFields} from '../../engine/json'
import {usePaneView} from '../document/PaneView'
import {usePane} from '../document/usePane'
import type {Pane} from '../document/usePaneIfAny'
import {DocumentPaneContext, EventsContext} from '../unstable'
import {useProtectedFields} from './useProtectedFields'

type Fields = readonly string[]
type Timeline = NonNullable<Pane['timelineStore']>

/**
 * "Review changes" offers to revert every field that differs, the status and the trail too. This
 * takes those out of each of the three sources from which it may get its differences.
 */
export default function GuardedHistory({children}: {children: ReactNode}): ReactNode {
  const pane = usePane()
  const events = useContext(EventsContext)
  const fields = useProtectedFields()
  const {isLocked} = usePaneView()
  const {editState, displayed, schemaType, formState, timelineStore} = pane

  const getChanges = events?.getChangesList
  const getChangesList = useMemo(
    () =>
      getChanges && (() => getChanges().pipe(map((changes) => withContentDiff(changes, fields)))),
    [fields, getChanges],
  )
  const timeline = useMemo(
    () => timelineStore && contentTimeline(timelineStore, fields),
    [fields, timelineStore],
  )
  const lockedType = useMemo(() => ({...schemaType, readOnly: true}), [schemaType])

  const guardedEvents: ContextType<typeof EventsContext> =
    events && getChangesList ? {...events, getChangesList} : events
  const guardedPane: Pane = {
    ...pane,
    timelineStore: timeline,
    displayed: displayed && withoutFields(displayed, fields),
    editState: editState && {
      ...editState,
      published: editState.published && withoutFields(editState.published, fields),
    },
    ...(isLocked && {
      schemaType: lockedType,
      formState: formState && {...formState, readOnly: true},
    }),
  }
  return (
    <DocumentPaneContext value={guardedPane}>
      <EventsContext value={guardedEvents}>{children}</EventsContext>
    </DocumentPaneContext>
  )
}

function contentTimeline(store: Timeline, fields: Fields): Timeline {
  // React asks for a snapshot many times, and needs the same object while nothing has changed.
  const known = new WeakMap<object, ReturnType<Timeline['getSnapshot']>>()
  return {
    ...store,
    getSnapshot() {
      const state = store.getSnapshot()
      const guarded = known.get(state) ?? withContentDiff(state, fields)
      known.set(state, guarded)
      return guarded
    },
  }
}

function withContentDiff<Holder extends {diff: {fields: Record<string, unknown>} | null}>(
  holder: Holder,
  fields: Fields,
): Holder {
  const {diff} = holder
  return diff ? {...holder, diff: {...diff, fields: withoutFields(diff.fields, fields)}} : holder
}
