import {judgesContent} from '../../engine/definition/workflow'
import {lockingStage} from '../../engine/lock'
import type {Standing} from '../live/useStanding'
import type {Hindrance} from './usePane'

/** "Publish now" on a scheduled draft ignores validation, so content that a gate has judged is frozen there. */
export function isContentLocked(standing: Standing, hindrance: Hindrance | undefined): boolean {
  if (standing.state !== 'governed') return false
  const {situation, actor} = standing
  const isFrozen = hindrance === 'scheduled' && judgesContent(situation.workflow)
  return isFrozen || lockingStage(situation, actor) !== undefined
}
