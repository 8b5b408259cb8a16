import type {Environment} from '../server/setup/variables'

/** Where a command runs. Tests give it another. */
export interface Terminal {
  readonly folder: string
  readonly env: Environment
  readonly say: (text: string) => void
  readonly complain: (text: string) => void
  /** Asks a command that runs for long to end. */
  readonly signal?: AbortSignal
}

/** A title or a definition's words must not steer the terminal. */
export function inert(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ')
}
