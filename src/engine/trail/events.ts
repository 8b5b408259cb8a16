interface EventRow {
  /** It puts the document in a stage or an off-ramp, and so begins a visit there. */
  readonly arrives: boolean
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
    | 'assigned'
    | 'override'
    | 'replaced'
    | 'bypass'
    | 'unpublishing-requested'
    | 'unpublishing-declined'
    | 'unpublished'
    | 'publish-failed'
    | undefined
  /** How the Audit Trail words it, under the key `event.<name>`. */
  readonly words: string
}

const ARRIVAL = {arrives: true, changesTasks: true, news: 'moved'} as const
const IN_PLACE = {arrives: false, changesTasks: false, news: undefined} as const

/** Everything that an entry can say has happened. */
const ROWS = {
  start: {...ARRIVAL, news: undefined, words: 'Started the workflow in {{to}}'},
  restart: {...ARRIVAL, spendsReason: true, words: 'Began a new round in {{to}}'},
  move: {...ARRIVAL, spendsReason: true, words: 'Moved from {{from}} to {{to}}'},
  requestChanges: {
    ...ARRIVAL,
    news: 'changes-requested',
    words: 'Requested changes: from {{from}} back to {{to}}',
  },
  withdraw: {
    ...ARRIVAL,
    spendsReason: true,
    words: 'Withdrew the submission: from {{from}} back to {{to}}',
  },
  approve: {...IN_PLACE, news: 'approved', words: 'Approved at the {{to}} stage'},
  confirm: {...IN_PLACE, words: 'Confirmed the edits at the {{to}} stage'},
  withdrawApproval: {...IN_PLACE, words: 'Withdrew their approval at the {{to}} stage'},
  assign: {
    ...IN_PLACE,
    changesTasks: true,
    news: 'assigned',
    words: 'Assigned {{name}} as {{item}}',
  },
  tick: {...IN_PLACE, words: 'Ticked "{{item}}"'},
  untick: {...IN_PLACE, words: 'Unticked "{{item}}"'},
  override: {...IN_PLACE, news: 'override', words: 'Overrode the open tasks in {{to}}'},
  overwrite: {...IN_PLACE, words: 'Chose to overwrite changes to the live document'},
  recheck: {...IN_PLACE, words: 'Confirmed that nothing holds publishing back in {{to}}'},
  replace: {...IN_PLACE, news: 'replaced', words: 'Replaced the document, which lost its review'},
  bypass: {
    ...ARRIVAL,
    attention: true,
    news: 'bypass',
    words: 'Signed off without review, in {{to}}',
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
  takeDown: {
    ...IN_PLACE,
    attention: true,
    news: 'unpublished',
    words: 'Granted the request to unpublish',
  },
  migrate: {...IN_PLACE, words: 'Migrated the content, and kept its approvals'},
  publishFailure: {...IN_PLACE, news: 'publish-failed', words: 'Could not publish'},
  /** Stands for an event that this release does not know. */
  unknown: {...IN_PLACE, words: 'Acted in {{to}}'},
} as const satisfies Record<string, EventRow>

export type TrailEvent = keyof typeof ROWS
export const EVENTS: Readonly<Record<TrailEvent, EventRow>> = ROWS

export function isEvent(name: unknown): name is TrailEvent {
  return typeof name === 'string' && Object.hasOwn(EVENTS, name)
}
