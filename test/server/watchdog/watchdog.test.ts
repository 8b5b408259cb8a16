import {expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {
  definition,
  gatedBy,
  offRamp,
  publishable,
  stage,
  task,
  withLegal,
  withReview,
} from '../../support/definitions'
import {daysAgo, Desk} from '../desk'

const lake = await runningLake()
const desk = new Desk(lake)
const review = {requiredApprovals: 1, approverRoles: ['editor']}
const patch = () => desk.client('eddie').patch('drafts.story')

/** Publishes whatever the draft is, and gives what the watchdog makes of it. */
async function verdict(): Promise<string[]> {
  await desk.publish()
  await desk.notifier().handle('story')
  const violations = desk.received.splice(0).filter(({type}) => type === 'violation')
  return violations.flatMap(({breaches}) =>
    breaches.map(({kind, refusal}) => `${kind}: ${refusal.cause}`),
  )
}

function forge(userId: string, statusSlug: string, fields = {}) {
  const entry = {
    _key: `forged-${desk.trail().length}x`,
    event: 'move',
    statusSlug,
    completedAt: new Date().toISOString(),
    completedBy: {userId},
    ...fields,
  }
  return patch()
    .set({status: statusSlug})
    .setIfMissing({statuses: []})
    .append('statuses', [entry])
    .commit()
}

test("a publish behind Studio's back is reported to the administrators, once, and left as it is", async () => {
  desk.seed(definition())
  await desk.publish()
  const live = lake.document('story')
  await desk.notifier().handle('story')
  await desk.notifier().handle('story')
  const {violations} = await desk.notifier().sweep()
  expect(violations).toMatchObject([{document: {id: 'story'}, breaches: [{kind: 'wrong-stage'}]}])
  expect(desk.news()).toEqual(['violation to ada'])
  expect(lake.document('story')).toEqual(live)
})

test.each([true, false])(
  'an honest journey with a skip, a setback and an override raises nothing (reviewEdits: %s)',
  async (reviewEdits) => {
    const gated = {...review, ...gatedBy(task('Check')), gatingOverrideRoles: ['editor']}
    desk.seed(withLegal({...review, condition: 'sensitive == true'}, gated, {reviewEdits}))
    await desk.move('cora', 'review')
    await desk.act('eddie', {type: 'requestChanges', reason: 'Thin'})
    await patch().set({title: 'Second'}).commit()
    await desk.move('cora', 'review')
    await desk.move('ada', 'spiked', {reason: 'Wait'})
    await desk.move('ada', 'review')
    await desk.act('eddie', {type: 'approve'})
    await desk.move('eddie', 'approved', {override: true, reason: 'Rush'})
    expect(await verdict()).toEqual([])
  },
)

test('content that changed after its sign-off is reported', async () => {
  desk.seed(definition({reviewEdits: true}))
  await desk.move('eddie', 'approved')
  await patch().set({title: 'Swapped'}).commit()
  expect(await verdict()).toEqual(['content-changed: changed-since-approval'])
})

test('a publish that lacks its approvals is reported', async () => {
  desk.seed(definition({stages: [stage('draft'), publishable('approved', review)]}))
  await desk.move('cora', 'approved')
  expect(await verdict()).toEqual(['approvals-missing: approvals-missing'])
})

test('a status that was set by hand is reported', async () => {
  desk.seed(definition(), {status: 'approved'})
  expect(await verdict()).toEqual(['broken-trail: unrecorded-status'])
})

test.each([
  ['a move past a quorum', () => forge('pcora', 'approved'), 'approvals-missing'],
  [
    'a move in the old format',
    () => forge('pcora', 'approved', {event: undefined}),
    'approvals-missing',
  ],
  [
    'a stage reached by a tick',
    () => forge('pcora', 'approved', {event: 'tick'}),
    'unrecorded-status',
  ],
  [
    'a restart in the last stage',
    () => forge('pcora', 'approved', {event: 'restart'}),
    'unrecorded-status',
  ],
  [
    'a move to an off-ramp without its role',
    () => forge('pcora', 'archive', {reason: 'x'}),
    'role-to-enter',
  ],
  [
    "the submitter's own approval",
    () =>
      forge('pcora', 'review', {event: 'approve', fingerprint: 'f'}).then(() =>
        forge('pcora', 'approved'),
      ),
    'self-approval',
  ],
  [
    'an approval without the role',
    () =>
      forge('pada', 'review', {event: 'approve', fingerprint: 'f'}).then(() =>
        forge('pada', 'approved'),
      ),
    'role-to-review',
  ],
])('a trail with %s is reported', async (_name, tamper, cause) => {
  desk.seed(
    withReview(review, {
      offRamps: [offRamp('archive', {enablePublishing: true, allowedRoles: ['chief']})],
    }),
  )
  await desk.move('cora', 'review')
  await tamper()
  expect(await verdict()).toContain(`broken-trail: ${cause}`)
})

test('a move is not judged by rules that came after it', async () => {
  desk.seed(definition())
  await desk.move('cora', 'approved')
  lake.seed([{...withReview(review), _updatedAt: daysAgo(-1)}])
  expect(await verdict()).toEqual([])
})

test('a sweep passes over what was published before its workflow, and over excluded types', async () => {
  const live = (_id: string, days: number, _type = 'article') => ({
    _id,
    _type,
    _updatedAt: daysAgo(days),
  })
  lake.seed([
    definition({_createdAt: daysAgo(10)}),
    definition({_id: 'tickers', documentType: 'ticker', _createdAt: daysAgo(10)}),
    ...Array.from({length: 120}, (_, at) => live(`old${at}`, 11)),
    live('rogue', 9),
    live('drafts.unpublished', 9),
    live('now', 9, 'ticker'),
  ])
  const {violations} = await desk
    .notifier({watchdog: {exclude: ['ticker'], recipients: ['peddie']}})
    .sweep()
  expect(violations.map(({document}) => document.id)).toEqual(['rogue'])
  expect(desk.news()).toEqual(['violation to eddie'])
})
