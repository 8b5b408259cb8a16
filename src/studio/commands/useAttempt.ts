import {useState} from 'react'

import {wordFailure} from '../i18n/refusals'
import {useTranslate} from '../i18n/translate'

interface Attempt {
  readonly busy: boolean
  /** Why the last one failed. */
  readonly error?: string
  readonly attempt: (work: () => Promise<unknown>) => void
}

/** Keeps the state of work that a click begins. */
export function useAttempt(): Attempt {
  const translate = useTranslate()
  const [state, setState] = useState<Omit<Attempt, 'attempt'>>({busy: false})
  return {
    ...state,
    attempt(work) {
      setState({busy: true})
      work().then(
        () => setState({busy: false}),
        (error: unknown) => setState({busy: false, error: wordFailure(translate, error)}),
      )
    },
  }
}
