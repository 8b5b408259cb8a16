// What only a document's pane needs, and so is no part of Studio's first load.
export {PaneLayout} from './actions/PaneLayout'
export {PaneForm} from './document/PaneForm'
