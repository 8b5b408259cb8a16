import fc from 'fast-check'
import {
  repairWorkflowTasks,
  runWorkflowCommand,
  WorkflowError,
} from 'sanity-plugin-workflows/engine'
import {expect, test, vi} from 'vitest'

import type {Fault, RequestSummary} from '../../../dev-studio/lake'
import type {Command} from '../../../src/engine/commands/command'
import {readRecord, recordIdOf} from '../../../src/store/record/record'
import {runningLake} from '../../lake/running-lake'
import {task, withLegal} from '../../support/definitions'
import {isContentWrite, isTaskWrite, Newsroom, TASKS_DATASET} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

const IDS = ['one', 'two', 'three']
const USERS = ['ada', 'eddie', 'cora', 'eddie']
const COMMANDS_EACH = 30
const SEED = 5

const commands: fc.Arbitrary<Command> = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      type: fc.constant('move'),
      to: fc.constantFrom('draft', 'legal', 'review', 'approved', 'spiked'),
    }),
  },
  fc.record({type: fc.constantFrom('approve', 'requestChanges')}),
  fc.record({
    type: fc.constant('assign'),
    role: fc.constant('editor'),
    userId: fc.constantFrom('pada', 'peddie', 'pcora'),
  }),
)

const isWrite = (request: RequestSummary): boolean =>
  isContentWrite(request) || isTaskWrite(request)
const FAULTS: [Fault, (request: RequestSummary) => boolean][] = [
  [{type: 'fail', status: 409, retryAfter: 0}, isWrite],
  [{type: 'fail', status: 429, retryAfter: 0}, () => true],
  [{type: 'fail', status: 500, retryAfter: 0}, () => true],
  [{type: 'delay', ms: 15}, isWrite],
  [{type: 'delay', ms: 15, when: 'after'}, () => true],
  [{type: 'drop', when: 'before'}, isWrite],
  [{type: 'drop', when: 'after'}, isWrite],
]

/** Each fault hits the first request that it applies to, and then about one in twelve. */
function disturb(): {hit: Set<Fault>; stop: () => void} {
  const hit = new Set<Fault>()
  const stops = FAULTS.map(([fault, applies], index) => {
    const dice = fc.sample(fc.noBias(fc.nat(11)), {seed: SEED + index, numRuns: 2000})
    const match = (request: RequestSummary): boolean => {
      const hits = applies(request) && (dice.pop() === 0 || !hit.has(fault))
      if (hits) hit.add(fault)
      return hits
    }
    return lake.inject({match, fault, times: Infinity})
  })
  return {hit, stop: () => stops.forEach((stop) => stop())}
}

// The commands and faults are seeded. How they interleave is not, and must not matter.
test('on a bad day, every trail and record holds exactly what was acknowledged, and the tasks match it', async () => {
  vi.spyOn(console, 'warn').mockReturnValue()
  const workflow = withLegal(
    {taskTemplates: [task('Vet', {assigneeRole: 'editor'})]},
    {requiredApprovals: 1, taskTemplates: [task('Check'), task('Photo')]},
    {keepRecord: true},
  )
  newsroom.seed(workflow, {_id: 'one'}, {_id: 'drafts.two'}, {_id: 'three'}, {_id: 'drafts.three'})

  const {hit, stop} = disturb()
  const outcomes = await Promise.all(
    USERS.map(async (user, index) => {
      const mine = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...IDS), commands)), {
        seed: SEED * 100 + index,
        numRuns: COMMANDS_EACH,
      })
      const results = []
      for (const [at, [documentId, command]] of mine.entries()) {
        const reason = `Command ${at} of client ${index}`
        const verdict = await runWorkflowCommand({
          ...newsroom.as(user),
          documentId,
          command,
          reason,
        }).then(
          () => 'acknowledged',
          (error: unknown) => (error instanceof WorkflowError ? 'refused' : 'failed'),
        )
        results.push({documentId, reason, verdict})
      }
      return results
    }),
  ).then((lists) => lists.flat())
  stop()

  const recordOf = (id: string) => readRecord(lake.document(recordIdOf(id))?.entries)
  const timesRecorded = (verdict: string): number[] =>
    outcomes
      .filter((outcome) => outcome.verdict === verdict)
      .map(
        ({documentId, reason}) =>
          recordOf(documentId).filter((entry) => entry.reason === reason).length,
      )
  expect(hit.size).toBe(FAULTS.length)
  expect(timesRecorded('acknowledged').length).toBeGreaterThan(15)
  expect(new Set(timesRecorded('acknowledged'))).toEqual(new Set([1]))
  expect(new Set(timesRecorded('refused'))).toEqual(new Set([0]))
  expect(timesRecorded('failed').filter((times) => times > 1)).toEqual([])

  for (const documentId of IDS) {
    const trail = newsroom.trail(`drafts.${documentId}`)
    expect(recordOf(documentId).map(({_key}) => _key)).toEqual(trail.map(({_key}) => _key))
    expect(lake.document(`drafts.${documentId}`)?.status).toBe(trail.at(-1)?.statusSlug)
    lake.settle()
    await repairWorkflowTasks({...newsroom.as('ada'), documentId})
    lake.settle()
    const open = await newsroom
      .client('ada', {dataset: TASKS_DATASET})
      .fetch<string[]>(
        '*[_type == "tasks.task" && status == "open" && target.document._ref == $documentId].title',
        {documentId},
      )
    expect(open.sort()).toEqual(tasksOwedBy(trail))
  }
})

/** Nobody closes a task here, so those of every visit that was not undone are open. */
function tasksOwedBy(trail: readonly Record<string, unknown>[]): string[] {
  const order = ['spiked', 'draft', 'legal', 'review', 'approved']
  let standing: number[] = []
  for (const {event, statusSlug} of trail) {
    if (event === 'assign' || event === 'approve') continue
    const index = order.indexOf(String(statusSlug))
    standing = [...standing.filter((earlier) => earlier < index), index]
  }
  const titles = new Map([
    ['legal', ['Vet']],
    ['review', ['Check', 'Photo']],
  ])
  return standing.flatMap((index) => titles.get(order[index] ?? '') ?? []).sort()
}
