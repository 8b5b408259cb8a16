import type {FocusEvent} from 'react'

import {pause} from '../../store/failure'

/** The Portable Text editor keeps keystrokes to itself for up to a second, even after a blur. */
const HOLDS_MS = 1100

let leftAt = -Infinity

export function noteBlur({target}: FocusEvent): void {
  if (target instanceof HTMLElement && target.isContentEditable) leftAt = performance.now()
}

/** Resolves once an editor that has just been left has handed over what was typed in it. */
export async function richTextHandedOver(): Promise<void> {
  const remaining = leftAt + HOLDS_MS - performance.now()
  if (remaining > 0) await pause(remaining)
}
