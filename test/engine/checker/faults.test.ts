import {expect, test, vi} from 'vitest'

import {lookUp} from '../../../src/engine/lookUp'
import {refusal} from '../../../src/engine/refusal'
import {readDefinitions} from '../../../src/store/definitions/readDefinitions'
import {Checker, type FaultKind} from './Checker'
import type {Engine} from './engine'
import {definitionOf, GRID, PEOPLE} from './grid'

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
  [
    'a marked copy is published',
    'a mark',
    'unreviewed',
    (engine) => ({
      ...engine,
      publishRefusals: (situation) =>
        engine.publishRefusals(situation).filter(({cause}) => cause !== 'marked-to-unpublish'),
    }),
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
  ['a take-down is not noted', 'simple', 'put back', refusing(({type}) => type === 'noteTakeDown')],
  [
    'a page is published with a comment open',
    'open comments',
    'unreviewed',
    publishingDespite('comments-open'),
  ],
  [
    'any two approvals will do',
    'one of each role',
    'unreviewed',
    (engine) => ({
      ...engine,
      breachesOf: () => [],
      lookUp(subject) {
        const lookup = engine.lookUp(subject)
        Object.assign(lookup.situation.workflow.stages[1], {approvalFromEach: false})
        return lookup
      },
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
    'a trimmed draft forgets which live copy it has seen',
    'simple, trimmed',
    'changed by trimming',
    (engine) => ({
      ...engine,
      trimmed(...given) {
        const {trail, ...edit} = engine.trimmed(...given)
        return {...edit, trail: trail?.with(0, {...trail[0], earlier: {}})}
      },
    }),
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

test.each(GRID.filter(({name, shared}) => shared && !name.includes(',')))(
  'the checker notices when an empty field is taken for a no, in $name',
  async (plan) => {
    const alone = await readDefinitions(
      [definitionOf({...plan, shared: false})].map((stored) => ({...stored, documentType: 'page'})),
    )
    const checker = await Checker.of(plan, (engine) => ({
      ...engine,
      lookUp: (subject) => lookUp(alone, subject),
    }))
    expect(() => checker.explore(4)).toThrow(expect.objectContaining({kind: 'unreviewed'}))
  },
)
