import {useState} from 'react'
import type {DocumentActionDialogProps} from 'sanity'

import {PANE_STRINGS} from '../document/strings'
import {useText, useTranslate, wordFailure} from '../i18n/translate'

interface Failure {
  readonly report: (error: unknown) => void
  readonly dialog?: DocumentActionDialogProps
}

/** Shows an action's error in its dialog, and logs it too, as the pane may be closed by then. */
export function useFailure(explain: (failure: string) => string = String): Failure {
  const text = useText(PANE_STRINGS)
  const translate = useTranslate()
  const [message, setMessage] = useState<string>()
  return {
    report(error) {
      console.error(error)
      setMessage(explain(wordFailure(translate, error)))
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
