interface EventRow {
  /** It puts the document in a stage or an off-ramp, and so begins a visit there. */
  readonly arrives: boolean
  /** A gate on the way to publishing can rely on it, so the server has to verify it. */
  readonly opensGates: boolean
  /** Tasks may have to be created, assigned or closed after it. */
  readonly changesTasks: boolean
  /** It uses up the document's `pendingTransitionReason`. */
  readonly spendsReason?: boolean
  /** It raises or settles something that someone has to attend to, on a live page too. */
  readonly attention?: boolean
  /** What the notifier tells people of it. */
  readonly news:
    | 'moved'
    | 'changes-requested'
    | 'approved'
    | 'approval-needed'
    | 'assigned'
    | 'override'
    | 'replaced'
    | 'bypass'
    | 'unpublishing-requested'
    | 'unpublishing-declined'
    | 'publish-failed'
    | undefined
  /** How the Audit Trail words it, under the key `event.<name>`. */
  readonly words: string
}

const ARRIVAL = {arrives: true, opensGates: true, changesTasks: true, news: 'moved'} as const
const IN_PLACE = {arrives: false, opensGates: false, changesTasks: false, news: undefined} as const
const IN_REVIEW = {...IN_PLACE, opensGates: true} as const

/** Everything that an entry can say has happened. */
const ROWS = {
  start: {...ARRIVAL, news: undefined, words: 'Started the workflow in {{to}}'},
  restart: {...ARRIVAL, spendsReason: true, words: 'Began a new round in {{to}}'},
  move: {...ARRIVAL, spendsReason: true, words: 'Moved from {{from}} to {{to}}'},
  requestChanges: {
    ...ARRIVAL,
    news: 'changes-requested',
    words: 'Requested changes, and sent it back from {{from}} to {{to}}',
  },
  withdraw: {
    ...ARRIVAL,
    spendsReason: true,
    words: 'Withdrew the submission, and took it back from {{from}} to {{to}}',
  },
  approve: {...IN_REVIEW, news: 'approved', words: 'Approved it ({{to}})'},
  confirm: {...IN_REVIEW, words: 'Confirmed the edits ({{to}})'},
  withdrawApproval: {...IN_REVIEW, words: 'Withdrew their approval ({{to}})'},
  askAgain: {...IN_PLACE, news: 'approval-needed', words: 'Sent the request for approval again'},
  assign: {
    ...IN_PLACE,
    changesTasks: true,
    news: 'assigned',
    words: 'Assigned {{name}} as {{item}}',
  },
  setDeadline: {...IN_PLACE, words: 'Set the deadline to {{item}}'},
  tick: {...IN_REVIEW, words: 'Ticked "{{item}}"'},
  untick: {...IN_REVIEW, words: 'Unticked "{{item}}"'},
  override: {...IN_REVIEW, news: 'override', words: 'Overrode the open tasks ({{to}})'},
  overwrite: {...IN_PLACE, words: 'Chose to overwrite changes to the live document'},
  recheck: {...IN_PLACE, words: 'Checked again that it is ready to publish ({{to}})'},
  replace: {
    ...IN_PLACE,
    news: 'replaced',
    words: 'Replaced the document, so it has to be reviewed again',
  },
  bypass: {
    ...ARRIVAL,
    attention: true,
    news: 'bypass',
    words: 'Skipped the review, and moved it to {{to}}',
  },
  acknowledge: {...IN_PLACE, attention: true, words: 'Looked at what was published without review'},
  requestUnpublishing: {
    ...IN_PLACE,
    attention: true,
    news: 'unpublishing-requested',
    words: 'Requested unpublishing',
  },
  declineUnpublishing: {
    ...IN_PLACE,
    attention: true,
    news: 'unpublishing-declined',
    words: 'Declined to unpublish',
  },
  takeDown: {...IN_PLACE, attention: true, words: 'Took the document down'},
  migrate: {...IN_REVIEW, words: 'Migrated the content, and kept its approvals'},
  publishFailure: {...IN_PLACE, news: 'publish-failed', words: 'Could not publish it'},
  /** Stands for an event that this release does not know. */
  unknown: {
    ...IN_PLACE,
    words: 'Did something that this version of the plugin cannot describe ({{to}})',
  },
} as const satisfies Record<string, EventRow>

export type TrailEvent = keyof typeof ROWS
export const EVENTS: Readonly<Record<TrailEvent, EventRow>> = ROWS

export function isEvent(name: unknown): name is TrailEvent {
  return typeof name === 'string' && Object.hasOwn(EVENTS, name)
}
