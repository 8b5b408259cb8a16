import {describe, expect, test} from 'vitest'

import {Scenario} from '../engine/scenario'
import {ada, cora, eddie} from '../support/people'
import {readSample} from './sample'

// Each file holds second rounds as the engine of that format wrote them.

const approveAndMove = {type: 'approve', advance: true} as const
const tick = (task: string) => ({type: 'tick', task, done: true}) as const

function open(format: string, id: string): Scenario {
  const [definition, ...copies] = readSample(`${format}.rounds`)
  const story = new Scenario(
    definition,
    copies.find(({_id}) => _id === `drafts.${id}`),
  )
  story.live = copies.find(({_id}) => _id === id)
  story.taskSource = 'checklist'
  return story
}

describe('format v1', () => {
  test.each(['shortcut', 'requested'])(
    'a sign-off stands that today would be refused (%s)',
    (id) => {
      const story = open('v1', id)
      expect([story.whyNotPublish, story.alarms]).toEqual([[], []])
      expect(story.edit({title: 'Third'}).whyNotMove(eddie, 'in-review')).toContain('jump-refused')
    },
  )

  test('a rewrite that stepped past Fact Check is finished by way of it', () => {
    const story = open('v1', 'part-way')
    expect(story.stepFor(ada)).toBe('send-back: fact-check')
    story.move(ada, 'fact-check').run(cora, tick('facts')).run(cora, tick('rights'))
    story.move(cora, 'in-review').run(ada, approveAndMove)
    expect([story.whyNotPublish, story.alarms]).toEqual([[], []])
  })

  test('a second round keeps its ticks and its number', () => {
    const story = open('v1', 'restarted').run(cora, tick('rights')).move(cora, 'in-review')
    expect(story.run(ada, approveAndMove).lastEntry?.round).toBe(2)
    expect([story.whyNotPublish, story.alarms]).toEqual([[], []])
  })
})

describe('format v2', () => {
  test('a step back keeps its submitter, and the stages behind it for that content', () => {
    const story = open('v2', 'stepped-back')
    expect(story.whyNot(eddie, approveAndMove)).toEqual(['self-approval'])
    expect(story.whyNot(ada, approveAndMove)).toEqual([])
    expect(story.edit({title: 'Second'}).whyNot(ada, approveAndMove)).toEqual(['stage-owed'])
  })

  test.each(['overridden', 'overwritten'])('a sign-off stands (%s)', (id) => {
    const story = open('v2', id)
    expect([story.whyNotPublish, story.alarms]).toEqual([[], []])
    expect(story.editLive({price: 3}).whyNotPublish).toEqual(['live-changed'])
  })
})
