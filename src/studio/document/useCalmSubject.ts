import {useEffect, useState} from 'react'

import type {Subject} from '../../engine/situation'

const TYPING_PAUSE_MS = 600

/**
 * Follows a command at once, and an edit when the typing pauses, so that a keystroke costs nothing.
 * No gate rests on it: Publish waits for the validator, and a command reads the document itself.
 */
export function useCalmSubject(subject: Subject | undefined): Subject | undefined {
  const [calm, setCalm] = useState(subject)
  const isTyping =
    calm !== undefined && subject !== undefined && differsOnlyInContent(calm, subject)
  if (!isTyping && calm !== subject) setCalm(subject)

  useEffect(() => {
    if (calm === subject) return undefined
    const timer = setTimeout(() => setCalm(subject), TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [calm, subject])
  return isTyping ? calm : subject
}

function differsOnlyInContent(a: Subject, b: Subject): boolean {
  const marks = ({document: {_id, status, statuses}, live}: Subject): unknown[] => [
    _id,
    status,
    ...(Array.isArray(statuses) ? [statuses.length, statuses.at(-1)?._key] : [0, undefined]),
    live?._rev,
  ]
  const others = marks(b)
  return marks(a).every((mark, at) => mark === others[at])
}
