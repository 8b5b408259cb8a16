import {useState} from 'react'
import type {DocumentActionProps, DuplicateActionProps, SanityDocumentLike} from 'sanity'
import {useRouter} from 'sanity/router'

import {isLive} from '../../engine/trail/trail'
import {editedCopy} from '../commands/editedCopy'
import {isContentLocked} from '../document/isContentLocked'
import {PANE_STRINGS} from '../document/strings'
import {useHindrance, usePaneStanding} from '../document/usePane'
import {withoutFields} from '../document/withoutFields'
import {useText} from '../i18n/translate'
import {scopeOf} from '../live/scope'
import {useLiveWorkspace} from '../live/workspace'
import {useHistoryStore} from '../unstable'
import {useFailure} from './useFailure'
import {useWarning, wrapper} from './wrap'

// Studio's actions that copy, drop or replace a whole document would do the same to its trail.

export const guardDuplicate = wrapper(function useCleanDuplicate(useAction, props) {
  const {mode} = scopeOf(useLiveWorkspace(), props.type)
  const hasWorkflow = usePaneStanding().state !== 'none'
  const dropped =
    mode === 'trail' ? ['statuses'] : ['status', 'statuses', 'pendingTransitionReason']
  const {mapDocument: theirs}: DuplicateActionProps = props
  const mapDocument = (document: SanityDocumentLike): SanityDocumentLike => {
    const {_id, _type, ...rest} = theirs?.(document) ?? document
    return {...withoutFields(rest, dropped), _id, _type}
  }
  const cleaned: DuplicateActionProps = {...props, mapDocument}
  return useAction(mode === 'trail' || hasWorkflow ? cleaned : props)
})

export const guardDiscard = wrapper(function useWarnedDiscard(useAction, props) {
  const text = useText(PANE_STRINGS)
  const standing = usePaneStanding()
  const entries = standing.state === 'governed' ? standing.situation.trail.entries : []
  // Entries are only ever appended, so those that are not live yet come last.
  const kept = entries.findLastIndex((entry) => isLive(entry, props.published)) + 1
  const count = entries.length - kept
  return useWarning(useAction(props), count > 0 ? text('discard.drops', {count}) : undefined)
})

export const guardRestore = wrapper(function useContentRestore(useAction, props) {
  const action = useAction(props)
  const text = useText(PANE_STRINGS)
  const standing = usePaneStanding()
  const isLocked = isContentLocked(standing, useHindrance())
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
    const targetId = release
      ? `versions.${release}.${id}`
      : liveEditSchemaType
        ? id
        : `drafts.${id}`
    const [{restoreContent}, old] = await Promise.all([
      import('./restoreContent'),
      history.getDocumentAtRevision(targetId, revision),
    ])
    if (old?._rev !== revision) throw new Error(`Revision ${revision} of ${id} was not found`)
    await restoreContent(client, {targetId, old, current: editedCopy(props)?.document})
    navigateIntent('edit', {id, type})
  }
}
