import type {Actor} from '../definition/roles'
import type {Stage} from '../definition/workflow'
import type {Refusal} from '../refusal'
import type {Situation} from '../situation'

/** A forward move, as the gates on its way see it. */
export interface Move {
  readonly actor: Actor
  /** The actor asks to pass open tasks and comments. */
  readonly override: boolean
  /** A resubmitted document has been through the stages up to this index already. */
  readonly resumesAt: number
}

/** When a gate is asked, and what it is told. It answers with the reasons why it is shut. */
export interface Gate {
  /** A move forward goes into this stage, or through it. A step back does not ask this. */
  entering?(situation: Situation, stage: Stage, move: Move): Refusal[]
  /** A move forward goes out of this stage, or through it. With no `move`, a publish from it. */
  leaving?(situation: Situation, stage: Stage, move?: Move): Refusal[]
  /** Under `reviewEdits`, a move goes from a stage that cannot publish to one that can. */
  signingOff?(situation: Situation): Refusal[]
  publishing?(situation: Situation): Refusal[]
  /** Asked last of a publish: this copy is to take the live one's place. */
  replacingLive?(situation: Situation): Refusal[]
  /** The live copy is removed: by Unpublish or Delete, by a release or by an off-ramp. */
  unpublishing?(situation: Situation, actor: Actor): Refusal[]
  discarding?(situation: Situation, actor: Actor): Refusal[]
  editing?(situation: Situation, actor: Actor, fields: readonly string[]): Refusal[]
}
