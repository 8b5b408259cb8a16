import type {Actor} from '../definition/roles'
import type {Place} from '../definition/workflow'
import {applies, reachedStage} from '../route'
import type {Situation} from '../situation'
import {beginsNewRound} from './preview'
import {moveTo} from './steps'

/** How the status path stands for one person. */
export interface PathState {
  /** The index of the stage that the document is in, or is paused in. */
  readonly reached: number
  readonly skipped: readonly Place[]
  /** The stages that it would begin a new round to go back to. */
  readonly newRounds: readonly Place[]
}

export function pathOf(situation: Situation, actor: Actor): PathState {
  const {workflow, round} = situation
  const reached = reachedStage(situation).index
  return {
    reached,
    skipped: workflow.stages.filter((stage) =>
      stage.index < reached
        ? round.waysOut.get(stage)?.kind === 'skipped'
        : !applies(situation, stage),
    ),
    newRounds: workflow.stages
      .slice(0, reached)
      .filter((stage) => beginsNewRound(situation, moveTo(stage).command, actor)),
  }
}
