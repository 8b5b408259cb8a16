import {getDraftId, getVersionId} from '@sanity/client/csm'
import {useCallback} from 'react'
import type {DocumentActionProps, DuplicateActionProps, SanityDocumentLike} from 'sanity'
import {useRouter} from 'sanity/router'

import {withoutFields} from '../../engine/json'
import {catalogText} from '../../react/text'
import {editedCopy} from '../commands/editedCopy'
import {usePaneView} from '../document/PaneView'
import {FIRST_STRINGS} from '../document/firstStrings'
import {usePluginWorkspace} from '../workspace/workspace'
import {useFailure} from './useFailure'
import {useProtectedFields} from './useProtectedFields'
import {useWarning, wrapper} from './wrap'

// Studio's actions that copy, drop or replace a whole document would do the same to its trail.

export const guardDuplicate = wrapper(function useCleanDuplicate(useAction, props) {
  const fields = useProtectedFields()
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
export const guardDiscard = wrapper(function useGuardedDiscard(useAction, props) {
  const action = useAction(props)
  const {whyNotDiscard: title, discardWarning} = usePaneView()
  return useWarning(action && title ? {...action, disabled: true, title} : action, discardWarning)
})

export const guardRestore = wrapper(function useContentRestore(useAction, props) {
  const action = useAction(props)
  const {lookup, isLocked, translate} = usePaneView()
  const text = catalogText(FIRST_STRINGS, translate)
  const failure = useFailure()
  const restore = useRestore(props)
  const own = action && {
    ...action,
    onHandle: () => void restore().catch(failure.report),
    dialog: failure.dialog,
  }
  const confirmed = useWarning(own, own && text('restore.confirm'), 'critical')
  if (!action || lookup?.state === 'none') return action
  if (!lookup) return {...action, disabled: true}
  return isLocked ? {...action, disabled: true, title: text('restore.locked')} : confirmed
})

function useRestore(props: DocumentActionProps): () => Promise<void> {
  const {client} = usePluginWorkspace()
  const {navigateIntent} = useRouter()
  const {id, type, release, revision = '', liveEditSchemaType} = props
  return async () => {
    const targetId = release ? getVersionId(id, release) : liveEditSchemaType ? id : getDraftId(id)
    const {restoreContent} = await import('./restoreContent')
    await restoreContent(client, {targetId, revision, current: editedCopy(props)?.document})
    navigateIntent('edit', {id, type})
  }
}
