import {useCallback, useMemo, useState} from 'react'
import type {DocumentActionProps, DuplicateActionProps, SanityDocumentLike} from 'sanity'
import {useRouter} from 'sanity/router'

import {discardRefusals} from '../../engine/discarding'
import {draftIdOf, versionIdOf} from '../../engine/document'
import {recordsOf} from '../../engine/json'
import {catalogText} from '../../react/text'
import {editedCopy} from '../commands/editedCopy'
import {usePaneView} from '../document/PaneView'
import {PANE_STRINGS} from '../document/strings'
import {withoutFields} from '../document/withoutFields'
import {wordRefusals} from '../i18n/translate'
import {useLiveWorkspace} from '../live/workspace'
import {useHistoryStore} from '../unstable'
import {useFailure} from './useFailure'
import {useProtection} from './useProtection'
import {useWarning, wrapper} from './wrap'

// Studio's actions that copy, drop or replace a whole document would do the same to its trail.

export const guardDuplicate = wrapper(function useCleanDuplicate(useAction, props) {
  const {fields} = useProtection()
  const {mapDocument: theirs}: DuplicateActionProps = props
  const mapDocument = useCallback(
    (document: SanityDocumentLike): SanityDocumentLike => {
      const dropped = fields.filter((name) => name !== 'assignments')
      return withoutFields(theirs?.(document) ?? document, dropped)
    },
    [fields, theirs],
  )
  const cleaned: DuplicateActionProps = {...props, mapDocument}
  return useAction(fields.length > 0 ? cleaned : props)
})

/** Greys out an action that the door would refuse, because it drops the copy that is open. */
export const guardDelete = wrapper(function useGuardedDelete(useAction, props) {
  const action = useAction(props)
  const {standing, translate} = usePaneView()
  const refusals =
    standing.state === 'governed' ? discardRefusals(standing.situation, standing.actor) : []
  if (!action || refusals.length === 0) return action
  return {...action, disabled: true, title: wordRefusals(translate, refusals)}
})

export const guardDiscard = wrapper(function useWarnedDiscard(useAction, props) {
  const {standing, translate} = usePaneView()
  const warning = useMemo(() => {
    if (standing.state !== 'governed') return undefined
    const {trail, live} = standing.situation
    const published = new Set(recordsOf(live?.statuses).map(({_key}) => _key))
    // Entries are only ever appended, so those that are not live yet come last.
    const count =
      trail.entries.length - 1 - trail.entries.findLastIndex(({_key}) => published.has(_key))
    return count > 0 ? catalogText(PANE_STRINGS, translate)('discard.drops', {count}) : undefined
  }, [standing, translate])
  return useWarning(guardDelete(useAction)(props), warning)
})

export const guardRestore = wrapper(function useContentRestore(useAction, props) {
  const action = useAction(props)
  const {standing, isLocked, translate} = usePaneView()
  const text = catalogText(PANE_STRINGS, translate)
  const [isAsking, setAsking] = useState(false)
  const failure = useFailure()
  const restore = useRestore(props)
  if (!action || standing.state === 'none') return action
  if (standing.state === 'loading') return {...action, disabled: true}

  const confirmation = {
    type: 'confirm',
    tone: 'critical',
    message: text('restore.confirm'),
    onCancel: () => setAsking(false),
    onConfirm() {
      setAsking(false)
      restore().catch(failure.report)
    },
  } as const
  return {
    ...action,
    ...(isLocked && {disabled: true, title: text('restore.locked')}),
    onHandle: () => setAsking(true),
    dialog: isAsking ? confirmation : failure.dialog,
  }
})

function useRestore(props: DocumentActionProps): () => Promise<void> {
  const {client} = useLiveWorkspace()
  const history = useHistoryStore()
  const {navigateIntent} = useRouter()
  const {id, type, release, revision = '', liveEditSchemaType} = props
  return async () => {
    const targetId = release ? versionIdOf(id, release) : liveEditSchemaType ? id : draftIdOf(id)
    const [{restoreContent}, old] = await Promise.all([
      import('./restoreContent'),
      history.getDocumentAtRevision(targetId, revision),
    ])
    if (old?._rev !== revision) throw new Error(`Revision ${revision} of ${id} was not found`)
    await restoreContent(client, {targetId, old, current: editedCopy(props)?.document})
    navigateIntent('edit', {id, type})
  }
}
