import type {Actor} from '../../../engine/roles'
import type {Situation} from '../../../engine/situation'
import type {Intent} from '../../commands/intent'

/** What each part of the panel is given. */
export interface Controls {
  readonly situation: Situation
  readonly actor: Actor
  /** The person cannot act on this document from here. */
  readonly disabled: boolean
  /** What they have asked for that has not ended yet. */
  readonly pending: readonly Intent[]
  readonly ask: (intent: Intent) => void
}
