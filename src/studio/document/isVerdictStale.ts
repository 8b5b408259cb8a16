import {publishRefusals} from '../../engine/publishing'
import {isGateError} from '../commands/validation'
import type {Standing} from '../live/useStanding'
import type {Pane} from './usePane'

/** After a move, Studio's verdict is behind for as long as it takes to validate again. */
export const VALIDATION_SETTLES_MS = 1500

/**
 * Studio validates again only when the document changes. After a task or a definition has changed,
 * it can still hold a refusal for which the reason is gone.
 */
export function isVerdictStale({validation}: Pane, standing: Standing): boolean {
  if (!validation.some(isGateError)) return false
  if (standing.state !== 'governed') return standing.state === 'none'
  return publishRefusals(standing.situation).length === 0
}
