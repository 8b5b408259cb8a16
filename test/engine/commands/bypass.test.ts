import {expect, test} from 'vitest'

import {workListOf} from '../../../src/engine/questions/myWork'
import {definition, offRamp, starter} from '../../support/definitions'
import {ada, cora, eddie} from '../../support/people'
import {Scenario} from '../scenario'

const bypass = {type: 'bypass', reason: 'Wrong price'} as const
const acknowledge = {type: 'acknowledge'} as const

test.each(['simple', 'newsroom'] as const)(
  'an administrator alone can put a fix live (%s)',
  (name) => {
    const story = new Scenario(starter(name))
    expect([story.whyNot(eddie, bypass), story.whyNot(ada, {type: 'bypass'})]).toEqual([
      ['role-to-bypass'],
      ['reason-required'],
    ])
    story.run(ada, bypass)
    expect([story.place, story.whyNotPublish, story.alarms, story.stepFor(ada)]).toEqual([
      'approved',
      [],
      [],
      undefined,
    ])
    expect(story.publish().edit({title: 'Second'}).whyNotPublish).toEqual([
      'changed-since-approval',
    ])
    expect(story.run(ada, bypass).whyNotPublish).toEqual([])
  },
)

test('with no roles, nobody can', () => {
  expect(new Scenario(definition()).whyNot(ada, bypass)).toEqual(['no-bypass'])
})

test('it lifts no hold that I may not lift, and overwrites nothing', () => {
  const held = new Scenario(
    definition({bypassRoles: ['chief'], offRamps: [offRamp('held', {allowedRoles: ['editor']})]}),
  )
  expect(held.move(eddie, 'held', 'Legal').whyNot(ada, bypass)).toEqual(['role-to-leave'])
  const story = new Scenario(starter('simple'))
    .run(ada, bypass)
    .publish()
    .editLive({price: 2})
    .edit({title: 'Second'})
  expect(story.run(ada, bypass).whyNotPublish).toEqual(['live-changed'])
})

test('it passes no stage for the next round', () => {
  const story = new Scenario(starter('newsroom')).run(ada, bypass).move(cora, 'in-review')
  expect(story.stepFor(eddie)).toBe('send-back: fact-check')
})

test('it is listed until an approver who did not make it has seen it', () => {
  const story = new Scenario(starter('simple')).run(ada, bypass)
  expect([story.whyNot(ada, acknowledge), story.whyNot(cora, acknowledge)]).toEqual([
    ['second-person'],
    ['second-person'],
  ])
  expect([workListOf(story.situation, eddie), story.document.workflowNeedsAttention]).toEqual([
    'unreviewed',
    true,
  ])
  story.run(eddie, acknowledge)
  expect([
    workListOf(story.situation, eddie),
    story.document.workflowNeedsAttention,
    story.whyNotPublish,
  ]).toEqual(['publish', undefined, []])
})

test('the watchdog reports a bypass in the name of someone without the role', () => {
  const story = new Scenario(definition({bypassRoles: ['editor']})).run(eddie, bypass)
  expect(story.redefine(definition({bypassRoles: ['chief']})).alarms).toEqual(['role-to-bypass'])
})
