import type {FocusEvent} from 'react'

/** The Portable Text editor keeps keystrokes to itself for up to a second, even after a blur. */
const HOLDS_MS = 1100

let leftAt = -Infinity

export function noteBlur({target}: FocusEvent): void {
  if (target instanceof HTMLElement && target.isContentEditable) leftAt = performance.now()
}

/** How long an editor that has just been left may yet keep what was typed in it. */
export function richTextHoldsFor(): number {
  return Math.max(0, leftAt + HOLDS_MS - performance.now())
}
