import {expect, test, vi} from 'vitest'

import {refusal} from '../../../src/engine/refusal'
import {Checker, type FaultKind} from './Checker'
import type {Engine} from './engine'
import {GRID, PEOPLE} from './grid'

vi.setConfig({testTimeout: 120_000})

type Plant = (engine: Engine) => Engine

/** The engine works something out wrongly from the trail. */
const misreading =
  (misread: () => object): Plant =>
  (engine) => ({
    ...engine,
    // The watchdog would notice first, and this is about the promise.
    breachesOf: () => [],
    lookUp(subject) {
      const lookup = engine.lookUp(subject)
      const {situation} = lookup
      if (!situation) return lookup
      return {...lookup, situation: {...situation, round: {...situation.round, ...misread()}}}
    },
  })

const publishingDespite =
  (code: string): Plant =>
  (engine) => ({
    ...engine,
    publishRefusals: (situation) =>
      engine.publishRefusals(situation).filter((reason) => reason.code !== code),
  })

const refusing =
  (isRefused: (command, place) => boolean): Plant =>
  (engine) => ({
    ...engine,
    decide: (situation, command, context) =>
      isRefused(command, situation.position.place)
        ? {ok: false, refusals: [refusal('busy', {})]}
        : engine.decide(situation, command, context),
  })

const FAULTS: [name: string, workflow: string, FaultKind, Plant][] = [
  [
    'submitters are forgotten',
    'outlets side by side',
    'unreviewed',
    misreading(() => ({submitters: new Map()})),
  ],
  [
    'tasks stay done for new content',
    'a task in the first stage',
    'unreviewed',
    misreading(() => ({waysOut: new Map()})),
  ],
  [
    'a role stays passed for new content',
    'a stage with a role',
    'unreviewed',
    misreading(() => ({waysIn: new Map()})),
  ],
  [
    'a skipped stage is never owed',
    'a condition, free edits',
    'unreviewed',
    misreading(() => ({waysOut: new Map()})),
  ],
  ['changed content is published', 'simple', 'unreviewed', publishingDespite('content-changed')],
  [
    'the last tasks are not waited for',
    'gates at the end',
    'unreviewed',
    publishingDespite('tasks-open'),
  ],
  ['the live copy is not looked at', 'a release', 'overwritten', publishingDespite('live-changed')],
  [
    'leaving the filter leaves the workflow',
    'a filter',
    'unreviewed',
    (engine) => ({
      ...engine,
      lookUp: (subject) =>
        subject.document.section === 'news' ? engine.lookUp(subject) : {state: 'none'},
    }),
  ],
  [
    'anyone can discard',
    'newsroom',
    'trespass',
    (engine) => ({...engine, discardRefusals: () => []}),
  ],
  [
    'the trail so far is not copied into the record',
    'newsroom',
    'misrecorded',
    (engine) => ({...engine, toRecord: (keys, _, entries) => engine.toRecord(keys, [], entries)}),
  ],
  [
    'the record is not read before a trail is copied in',
    'a release',
    'misrecorded',
    (engine) => ({
      ...engine,
      toRecord: (_, earlier, entries) => engine.toRecord([], earlier, entries),
    }),
  ],
  [
    'edits need no confirming',
    'confirmed at the end, free edits',
    'unreviewed',
    publishingDespite('edits-unconfirmed'),
  ],
  [
    'anyone can take a page down',
    'take-downs',
    'trespass',
    (engine) => ({...engine, unpublishRefusals: () => []}),
  ],
  [
    'anyone can drop a request to unpublish',
    'take-downs',
    'trespass',
    (engine) => ({...engine, discardRefusals: () => []}),
  ],
  [
    'anyone can bypass',
    'a bypass',
    'unreviewed',
    (engine) => ({
      ...engine,
      breachesOf: () => [],
      decide: (situation, command, context) =>
        engine.decide(
          {...situation, workflow: {...situation.workflow, bypassRoles: PEOPLE}},
          command,
          context,
        ),
    }),
  ],
  ['nothing can be overwritten', 'a release', 'stuck', refusing(({type}) => type === 'overwrite')],
  [
    'nothing leaves a lock',
    'a lock at the end',
    'stuck',
    refusing((_, place) => place.lockEditing),
  ],
  [
    'the watchdog distrusts a second round',
    'simple',
    'false alarm',
    (engine) => ({
      ...engine,
      breachesOf: ({round}) => (round.number > 1 ? [{refusal: refusal('busy', {})}] : []),
    }),
  ],
]

test.each(FAULTS)('the checker notices when %s', async (_, workflow, kind, plant) => {
  const checker = await Checker.of(
    GRID.find(({name}) => name === workflow),
    plant,
  )
  expect(() => checker.explore(4)).toThrow(expect.objectContaining({kind}))
})
