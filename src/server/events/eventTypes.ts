import type {WorkflowEvent} from './events'

interface Handling {
  /** It asks for something, and so is true only until someone has seen to that. */
  readonly asks?: true
  /** It tells of a state that can end, so it is checked again after it has waited for a digest. */
  readonly perishes?: true
  /** It goes out even where a place has its notifications off. */
  readonly isAlwaysTold?: true
  /** It never waits for a digest. */
  readonly isUrgent?: true
  /** It speaks to one person, so Slack posts it only when asked to. */
  readonly isPersonal?: true
}

/** How each type of event is sent. A person hears of a command once, as the first of these that concerns them. */
export const EVENT_TYPES: Readonly<Record<WorkflowEvent['type'], Handling>> = {
  'replaced': {isAlwaysTold: true},
  'unpublishing-requested': {asks: true, isAlwaysTold: true},
  'unpublishing-declined': {isAlwaysTold: true},
  'publish-failed': {asks: true, isAlwaysTold: true},
  'bypass': {asks: true, isAlwaysTold: true, isUrgent: true},
  'approval-needed': {asks: true},
  'confirmation-needed': {asks: true, isPersonal: true},
  'changes-requested': {perishes: true},
  'off-ramp': {},
  'override': {},
  'assigned': {isAlwaysTold: true},
  'task-assigned': {asks: true, isPersonal: true},
  'publishing-needed': {asks: true},
  'moved': {},
  'approved': {},
  // No command brings these.
  'approval-voided': {asks: true},
  'link-renewed': {},
  'published': {perishes: true},
  'unpublished': {perishes: true},
  'quorum-lost': {},
  'violation': {},
  'unverified': {},
  'reminder': {isUrgent: true, isPersonal: true},
}

export function byPrecedence(a: WorkflowEvent, b: WorkflowEvent): number {
  const types = Object.keys(EVENT_TYPES)
  return types.indexOf(a.type) - types.indexOf(b.type)
}

export function isPerishable({type}: WorkflowEvent): boolean {
  return Boolean(EVENT_TYPES[type].asks ?? EVENT_TYPES[type].perishes)
}

/** Whether a page's message also stands for those that its parts would have sent. */
export function speaksForParts(event: WorkflowEvent): boolean {
  return 'sentWith' in event && event.sentWith === event.document.id && event.type !== 'published'
}
