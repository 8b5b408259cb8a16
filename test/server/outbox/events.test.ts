import {expect, test} from 'vitest'

import {USERS} from '../../../dev-studio/lake'
import {runningLake} from '../../lake/running-lake'
import {definition, gatedBy, offRamp, task, withReview} from '../../support/definitions'
import {assigned, Desk, STUDIO_URL} from '../desk'

const lake = await runningLake()
const desk = new Desk(lake)
const team = assigned({writer: 'pcora', editor: 'peddie'})
const submit = {type: 'move', to: 'review'} as const

test('a move back, a request for changes and an off-ramp each reach their people, once', async () => {
  desk.seed(definition(), assigned({editor: 'peddie'}))
  expect(await desk.newsOf('cora', submit)).toEqual(['moved to eddie'])
  expect(await desk.newsOf('ada', {type: 'move', to: 'draft'})).toEqual([
    'moved to cora',
    'moved to eddie',
  ])
  await desk.newsOf('cora', submit)
  expect(await desk.newsOf('eddie', {type: 'requestChanges', reason: 'Thin'})).toEqual([
    'changes-requested to cora',
  ])
  expect(await desk.newsOf('ada', {type: 'move', to: 'spiked', reason: 'Late'})).toEqual([
    'off-ramp to cora',
    'off-ramp to eddie',
  ])
})

test('an event says who did what to which document', async () => {
  desk.seed(definition(), {...team, _id: 'versions.spring.story'})
  await desk.act('cora', {...submit, reason: 'Ready'}, 'versions.spring.story')
  await desk.notifier().handle('versions.spring.story')
  expect(desk.received.splice(0)).toMatchObject([
    {
      actor: {id: 'pcora', name: 'Cora Contributor'},
      recipients: [{email: 'eddie@example.com'}],
      from: {slug: 'draft'},
      to: {slug: 'review', label: 'Review'},
      reason: 'Ready',
      document: {
        id: 'story',
        title: 'First',
        url: `${STUDIO_URL}/intent/edit/id=story;type=article;mode=structure/?perspective=spring`,
      },
    },
  ])
})

test('approvers are asked, and one click makes one message for each person', async () => {
  desk.seed(withReview({requiredApprovals: 2, approverRoles: ['editor', 'chief']}), team)
  expect(await desk.newsOf('cora', submit)).toEqual([
    'approval-needed to ada',
    'approval-needed to eddie',
  ])
  expect(await desk.newsOf('eddie', {type: 'approve'})).toEqual(['approved to cora'])
  expect(await desk.newsOf('ada', {type: 'approve', advance: true})).toEqual([
    'publishing-needed to eddie',
    'moved to cora',
  ])
})

test('a late trigger does not ask for an approval that has been given', async () => {
  desk.seed(withReview({requiredApprovals: 1, approverRoles: ['editor', 'chief']}))
  await desk.act('cora', submit)
  expect(await desk.newsOf('eddie', {type: 'approve', advance: true})).toEqual([
    'publishing-needed to ada',
    'approved to cora',
  ])
})

test('a notified role means its assignee, or all who hold it when there is none', async () => {
  const erin = {key: 'erin', id: 'perin', name: 'Erin', role: 'editor'} as const
  const robot = {key: 'robot', id: 'probot', name: 'Robot', role: 'editor', isRobot: true} as const
  lake.setMembers([...Object.values(USERS), erin, robot])
  desk.seed(withReview({notifyUserTypes: ['Editor']}), assigned({writer: 'pvic', editor: 'pgone'}))
  expect(await desk.newsOf('cora', submit)).toEqual(['moved to eddie', 'moved to erin'])
  await desk.newsOf('cora', {type: 'move', to: 'draft'})
  expect(await desk.newsOf('cora', {type: 'assign', role: 'editor', userId: 'perin'})).toEqual([
    'assigned to erin',
  ])
  expect(await desk.newsOf('cora', submit)).toEqual(['moved to erin'])
})

test('nobody is told of their own action', async () => {
  desk.seed(withReview({notifyUserTypes: ['editor']}))
  expect(await desk.newsOf('eddie', {type: 'assign', role: 'editor', userId: 'peddie'})).toEqual([])
  expect(await desk.newsOf('eddie', submit)).toEqual([])
})

test('an override reaches those who answer for the gate', async () => {
  desk.seed(withReview({...gatedBy(task('Check')), gatingOverrideRoles: ['editor', 'chief']}))
  await desk.newsOf('cora', submit)
  expect(
    await desk.newsOf('eddie', {type: 'move', to: 'approved', override: true, reason: 'Rush'}),
  ).toEqual(['override to ada'])
})

test("a place with notifications off tells nobody, but a handler of one's own still hears", async () => {
  desk.seed(definition({offRamps: [offRamp('spiked', {enableNotifications: false})]}), team)
  await desk.act('ada', {type: 'move', to: 'spiked', reason: 'Late'})
  const {sent} = await desk
    .notifier({channels: [desk.inbox, {name: 'log', send() {}}]})
    .handle('story')
  expect(sent).toMatchObject([
    {channel: 'log', event: {type: 'off-ramp', isMuted: true, recipients: []}},
  ])
})

test("a submitter hears of a reviewer's edits once those are approved, and is reminded", async () => {
  desk.seed(withReview({requiredApprovals: 1, confirmEdits: true}))
  await desk.newsOf('cora', {type: 'move', to: 'review'})
  await desk.client('eddie').patch('drafts.story').set({title: 'Rewritten'}).commit()
  expect(await desk.newsOf('eddie', {type: 'approve'})).toEqual(['confirmation-needed to cora'])
  await desk.notifier().remind({afterDays: 0})
  expect(desk.news()).toEqual(['reminder to cora'])
})
