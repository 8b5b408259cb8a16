import type {Command} from '../../engine/commands/command'
import type {Situation} from '../../engine/situation'

/** What a click asks for. */
export type Intent = Command | {readonly type: 'repairTasks'}

/** An intent, and the stage in which the person saw the document when they clicked. */
export interface Order {
  readonly intent: Intent
  readonly seenSlug: string
}

export function slugOf({position}: Situation): string {
  return position.state === 'stranded' ? position.slug : position.place.slug
}
