import {lazy, Suspense, useState} from 'react'

import {usePaneView} from '../document/PaneView'
import {wrapper} from './wrap'

const BeforeTakingDown = lazy(() => import('./BeforeTakingDown'))

/** Greys out an Unpublish or a Delete that the door would refuse, and first shows what would put the page back. */
export const guardTakeDown = wrapper(function useGuardedTakeDown(useAction, props) {
  const action = useAction(props)
  const {whyNotDiscard, whyNotUnpublish, hasOtherVersions, hasScheduledRival, lookup} =
    usePaneView()
  const [isAsking, setAsking] = useState(false)
  const deletes = useAction.action === 'delete'
  const title = (deletes && whyNotDiscard) || whyNotUnpublish
  const copyId = lookup?.situation?.document._id
  if (!action || !copyId) return action
  if (title) return {...action, disabled: true, title}

  const close = (): void => setAsking(false)
  const goOn = (): void => {
    close()
    action.onHandle?.()
  }
  const component = (
    <Suspense>
      <BeforeTakingDown copyId={copyId} onCancel={close} onContinue={goOn} />
    </Suspense>
  )
  // Delete takes the versions with it, but for those that a schedule has locked.
  const asks = deletes ? hasScheduledRival : hasOtherVersions
  return {
    ...action,
    onHandle: asks ? () => setAsking(true) : action.onHandle,
    dialog: isAsking ? {type: 'custom', component} : action.dialog,
  }
})
