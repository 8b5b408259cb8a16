import {useRef} from 'react'
import {first, type Subscription} from 'rxjs'

import {FIRST_STRINGS} from '../document/firstStrings'
import {useText} from '../i18n/translate'
import {scopeOf} from '../workspace/scope'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import {useDocumentStore} from '../unstable'
import {useFailure} from './useFailure'
import {wrapper} from './wrap'

/** For a type that keeps its own status: records a change of it, once the publish has succeeded. */
export const trackPublish = wrapper(function useTrackedPublish(useAction, props) {
  const action = useAction(props)
  const text = useText(FIRST_STRINGS)
  const workspace = usePluginWorkspace()
  const pair = useDocumentStore()?.pair
  const userId = useActor().id
  const {report, dialog} = useFailure((failure) => text('tracker.failed', {failure}))
  const waiting = useRef<Subscription>(undefined)
  if (!action || !pair || scopeOf(workspace, props.type).mode !== 'trail') return action

  const {id, type, published: before} = props
  const onHandle = (): void => {
    // Not an effect: the entry is owed even if the editor leaves the pane at once.
    waiting.current?.unsubscribe()
    waiting.current = pair
      .operationEvents(id, type)
      .pipe(first(({op}) => op === 'publish'))
      .subscribe((event) => {
        if (event.type !== 'success') return
        import('./recordStatus')
          .then(({recordStatus}) => recordStatus(workspace, {id, userId, before}))
          .catch(report)
      })
    action.onHandle?.()
  }
  return {...action, onHandle, dialog: dialog ?? action.dialog}
})
