import type {Refusal} from '../../engine/refusal'

/** Open tasks do not grey a move out: its dialog is where they are listed. */
export function isOnlyTasks(refusals: readonly Refusal[]): boolean {
  return refusals.length > 0 && refusals.every(({code}) => code.startsWith('tasks-'))
}
