import {useState} from 'react'

import type {Part} from '../../engine/questions/parts'

/** Which parts a person has ticked. Those that they have not touched are as `isMeant` says. */
export function useTicks(
  isMeant: (part: Part) => boolean,
): (part: Part) => {isTicked: boolean; onToggle: () => void} {
  const [choices, setChoices] = useState<ReadonlyMap<string, boolean>>(new Map())
  return (part) => {
    const isTicked = choices.get(part.document._id) ?? isMeant(part)
    return {
      isTicked,
      onToggle: () => setChoices(new Map(choices).set(part.document._id, !isTicked)),
    }
  }
}
