import type {Command} from 'sanity-plugin-workflows/engine'

import type {UserKey} from '../lake'

/** Something that a person did. Tasks count as done whenever they move on. */
export type Act = readonly [UserKey, Command]

/** A made-up article, and what has happened to it. */
export interface Story {
  readonly title: string
  readonly section: string
  readonly standfirst?: string
  readonly sensitive?: boolean
  readonly daysOld: number
  /** In days from today. */
  readonly deadline?: number
  readonly release?: (typeof RELEASES)[number]['name']
  readonly commands: readonly Act[]
  readonly isPublished?: boolean
  /** What was done on a new draft after that. */
  readonly afterwards?: Act
}

/** Only what is approved can be scheduled, so the other has no more than a date. */
export const RELEASES = [
  {name: 'guide', title: 'City guide', inDays: 3, isScheduled: true},
  {name: 'budget', title: 'Budget special', inDays: 6, isScheduled: false},
] as const

const assigned: Act[] = [
  ['eddie', {type: 'assign', role: 'reporter', userId: 'pcora'}],
  ['eddie', {type: 'assign', role: 'editor', userId: 'peddie'}],
]
const checking: Act[] = [...assigned, ['cora', {type: 'move', to: 'fact-check'}]]
const reviewing: Act[] = [
  ...checking,
  ['cora', {type: 'move', to: 'in-review', reason: 'All sources confirmed.'}],
]
const seconded: Act[] = [...reviewing, ['eddie', {type: 'approve'}]]
const approved: Act[] = [...seconded, ['ada', {type: 'approve', advance: true}]]
const sentBack: Act[] = [
  ...reviewing,
  [
    'eddie',
    {
      type: 'requestChanges',
      reason: 'The second source contradicts the headline. Can you ring them again?',
    },
  ],
]

const PUBLISHED = [
  ['Marathon route avoids the hill at last', 'Sport', 12],
  ['Ferry fares frozen for a year', 'City', 18],
  ['Old cinema finds a buyer', 'Business', 19],
  ['Bees move into the town hall', 'City', 27],
  ['Jazz cellar turns fifty', 'Culture', 40],
  ['Swimmers get their lido back', 'Sport', 41],
  ['Shipyard hires again', 'Business', 43],
  ['Poets take over the tram', 'Culture', 58],
] as const

export const STORIES: readonly Story[] = [
  {
    title: 'Harbour bridge to reopen in spring',
    standfirst: 'After two years of repairs, the crossing gets a cycle lane and a new name.',
    section: 'City',
    daysOld: 1,
    deadline: 1,
    commands: seconded,
  },
  {title: 'Night buses return to the east side', section: 'City', daysOld: 1, commands: []},
  {
    title: 'The bakery that never closes',
    section: 'Business',
    daysOld: 2,
    deadline: 7,
    commands: assigned,
  },
  {
    title: 'Library fines are scrapped',
    section: 'Culture',
    daysOld: 4,
    deadline: 4,
    commands: sentBack,
  },
  {title: 'Rowing club wins its first regatta', section: 'Sport', daysOld: 1, commands: checking},
  {
    title: 'What the new market hall will cost',
    section: 'Business',
    daysOld: 12,
    deadline: -2,
    commands: checking,
  },
  {
    title: 'Ten years of the winter film festival',
    section: 'Culture',
    daysOld: 3,
    commands: checking,
  },
  {
    title: 'Who owns the empty waterfront?',
    section: 'Business',
    sensitive: true,
    daysOld: 6,
    deadline: 11,
    commands: [...checking, ['cora', {type: 'move', to: 'legal'}]],
  },
  {title: 'Schools trial a later first bell', section: 'City', daysOld: 9, commands: reviewing},
  {
    title: 'A choir for people who cannot sing',
    section: 'Culture',
    daysOld: 5,
    deadline: 0,
    commands: approved,
  },
  {
    title: 'Five walks along the river',
    section: 'City',
    daysOld: 7,
    release: 'guide',
    commands: approved,
  },
  {
    title: 'Where your taxes go',
    section: 'Business',
    daysOld: 2,
    release: 'budget',
    commands: assigned,
  },
  {
    title: 'Stadium plans leak',
    section: 'Sport',
    daysOld: 8,
    commands: [
      ...assigned,
      ['eddie', {type: 'move', to: 'on-hold', reason: 'Waiting for the club to comment.'}],
    ],
  },
  {
    title: 'Storm closes the coast road',
    section: 'City',
    daysOld: 0.2,
    commands: [['ada', {type: 'bypass', reason: 'People have to know tonight.'}]],
    isPublished: true,
  },
  {
    title: 'Summer fair calls for stalls',
    section: 'Culture',
    daysOld: 30,
    commands: approved,
    isPublished: true,
    afterwards: ['cora', {type: 'requestUnpublishing', reason: 'The fair has been called off.'}],
  },
  ...PUBLISHED.map(([title, section, daysOld]) => ({
    title,
    section,
    daysOld,
    commands: approved,
    isPublished: true,
  })),
]
