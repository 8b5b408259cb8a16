import {useState} from 'react'
import type {DocumentActionDialogProps} from 'sanity'

import {catalogText} from '../../react/text'
import {usePaneView} from '../document/PaneView'
import {FIRST_STRINGS} from '../document/firstStrings'

interface Failure {
  readonly report: (error: unknown) => void
  readonly dialog?: DocumentActionDialogProps
}

/** Shows an action's error in its dialog, and logs it too, as the pane may be closed by then. */
export function useFailure(explain: (failure: string) => string = String): Failure {
  const {translate} = usePaneView()
  const text = catalogText(FIRST_STRINGS, translate)
  const [message, setMessage] = useState<string>()
  return {
    report(error) {
      console.error(error)
      void import('../i18n/refusals')
        .then(
          ({wordFailure}) => wordFailure(translate, error),
          () => String(error),
        )
        .then((failure) => setMessage(explain(failure)))
    },
    dialog: message
      ? {
          type: 'dialog',
          header: text('failure.title'),
          content: message,
          onClose: () => setMessage(undefined),
        }
      : undefined,
  }
}
