import {lockingStage} from '../../engine/lock'
import type {Standing} from '../live/useStanding'
import type {Hindrance} from './usePane'

/** "Publish now" on a scheduled draft ignores validation, so reviewed content is frozen there. */
export function isContentLocked(standing: Standing, hindrance: Hindrance | undefined): boolean {
  if (standing.state !== 'governed') return false
  const {situation, actor} = standing
  const isFrozen = hindrance === 'scheduled' && situation.workflow.reviewEdits
  return isFrozen || lockingStage(situation, actor) !== undefined
}
