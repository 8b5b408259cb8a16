import type {Action, Change} from '../engine/changes/change'
import type {Unchecked} from '../engine/json'
import type {SayChange} from './words'

/** What drawing a list of changes takes from outside it. */
export interface Surroundings {
  readonly say: SayChange
  /** The documents and assets that the changes refer to, by id. */
  readonly referenced: ReadonlyMap<string, Unchecked>
  /** Where pictures are served from. */
  readonly clientConfig: {
    readonly projectId?: string
    readonly dataset?: string
    readonly apiHost?: string
  }
  /** The title of a top-level field, where there is a schema. */
  readonly titleOf?: (name: string) => string | undefined
  /** Nothing is live, so what is added is not marked. */
  readonly isNew?: boolean
}

export interface Drawing extends Surroundings {
  readonly draw: (change: Change) => string
  /** The items' keys are named elsewhere, and so have to be seen. */
  readonly showsKeys?: boolean
}

export function actionOf({before, after}: Pick<Change, 'before' | 'after'>): Action {
  if (before === undefined) return 'added'
  return after === undefined ? 'removed' : 'kept'
}

/** How to mark something. On a new page everything is added, and so nothing is marked. */
export function markOf({isNew}: Surroundings, action: Action): Action {
  return isNew ? 'kept' : action
}
