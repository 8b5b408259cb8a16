import type {Situation} from '../../../engine/situation'
import type {PaneView} from '../PaneView'

/** What each part of the panel is given: the view of a document whose workflow was found. */
export interface Controls extends PaneView {
  readonly situation: Situation
}
