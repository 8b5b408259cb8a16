import {describe, expect, test} from 'vitest'

import {taskIdOf} from '../../../src/engine/tasks/task'
import {
  definition,
  gatedBy,
  publishable,
  stage,
  task,
  withLegal,
  withReview,
} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {ada, cora} from '../../support/people'
import {Scenario} from '../scenario'

const review = {
  ...gatedBy(task('Check'), task('Photo', {required: false})),
  gatingOverrideRoles: ['chief'],
}
const inReview = (fields = {}): Scenario =>
  new Scenario(withReview({...review, ...fields})).move(cora, 'review')
const override = {type: 'move', to: 'approved', override: true, reason: 'Deadline'} as const

test('a task that was stored by an earlier release is still found, from any copy of its document', () => {
  for (const id of ['story', 'drafts.story', 'versions.spring.story']) {
    expect(taskIdOf(id, 'visit', 'check')).toBe('workflow-task-855457d67b9a36d35b160c8caf6edcf4')
  }
})

describe('a gated stage', () => {
  test('waits for its required tasks, and not for the optional ones', () => {
    const story = inReview()
    expect(story.closeTasks('Photo').whyNotMove(cora, 'approved')).toEqual(['tasks-open'])
    expect(inReview().closeTasks('Check').whyNotMove(cora, 'approved')).toEqual([])
  })

  test('lets me through with open tasks once its gating is switched off', () => {
    expect(inReview({enableCompletionGating: false}).whyNotMove(cora, 'approved')).toEqual([])
  })

  test('stays shut when a task was deleted, or the tasks cannot be read', () => {
    const story = inReview().closeTasks()
    story.taskSource = 'unavailable'
    expect(story.whyNotMove(cora, 'approved')).toEqual(['tasks-unavailable'])
    story.taskSource = 'tasks'
    story.tasks = []
    expect(story.whyNotMove(cora, 'approved')).toEqual(['tasks-open'])
  })

  test("is not opened by the last visit's tasks, or by another stage's of the same title", () => {
    expect(
      inReview().closeTasks().move(cora, 'draft').move(cora, 'review').whyNotMove(cora, 'approved'),
    ).toEqual(['tasks-open'])
    const twins = new Scenario(withLegal(review, review))
      .move(cora, 'legal')
      .closeTasks()
      .move(cora, 'review')
    expect(twins.whyNotMove(cora, 'approved')).toEqual(['tasks-open'])
  })

  test('that comes first has to be started before it can be left', () => {
    const story = new Scenario(
      definition({stages: [stage('draft', review), publishable('approved')]}),
    )
    expect(story.whyNotMove(cora, 'approved')).toEqual(['tasks-open'])
    expect(story.run(cora, {type: 'start'}).closeTasks().whyNotMove(cora, 'approved')).toEqual([])
  })

  test('goes by title only if it was entered before this plugin', () => {
    const namesake = {id: 'by-hand', title: 'Check', closed: true}
    const older = new Scenario(withReview(review), {
      status: 'review',
      statuses: [oldEntry('review')],
    })
    const newer = inReview()
    older.tasks = [namesake]
    newer.tasks = [namesake]
    expect(older.whyNotMove(cora, 'approved')).toEqual([])
    expect(newer.whyNotMove(cora, 'approved')).toEqual(['tasks-open'])
    older.tasks.push({id: 'again', title: 'Check', closed: false})
    expect(older.whyNotMove(cora, 'approved')).toEqual(['tasks-open'])
  })
})

describe('an override', () => {
  test('needs a reason, and is marked in the trail', () => {
    expect(inReview().whyNot(ada, {...override, reason: ''})).toEqual(['reason-required'])
    expect(inReview().run(ada, override).lastEntry).toMatchObject({
      override: true,
      reason: 'Deadline',
    })
  })

  test('has to be asked for, and is not marked when there was nothing to override', () => {
    expect(inReview().whyNotMove(ada, 'approved', 'Deadline')).toEqual(['tasks-open'])
    expect(inReview().closeTasks().run(cora, override).lastEntry?.override).toBe(false)
  })

  test('is for nobody when the stage names no roles', () => {
    expect(inReview({gatingOverrideRoles: []}).whyNot(ada, override)).toEqual(['no-override'])
  })

  test('needs the right role for every stage of a jump', () => {
    const story = new Scenario(withLegal({...review, gatingOverrideRoles: ['lawyer']}, review))
    expect(story.whyNot(ada, override)).toEqual(['role-to-override'])
  })

  test('lets me publish from a gated stage, for that visit only', () => {
    const story = new Scenario(
      definition({stages: [stage('draft'), publishable('final', review)]}),
    ).move(cora, 'final')
    expect(story.run(ada, {type: 'override', reason: 'Deadline'}).whyNotPublish).toEqual([])
    expect(story.move(cora, 'draft').move(cora, 'final').whyNotPublish).toEqual(['tasks-open'])
  })
})

describe('without the Tasks feature', () => {
  const tick = (done: boolean, key = 'check') => ({type: 'tick', task: key, done}) as const
  function withChecklist(): Scenario {
    const story = new Scenario(withReview(review))
    story.taskSource = 'checklist'
    return story.move(cora, 'review')
  }

  test('ticking opens the gate, and unticking shuts it', () => {
    const story = withChecklist()
    expect(story.run(cora, tick(true)).whyNotMove(cora, 'approved')).toEqual([])
    expect(story.whyNot(cora, tick(true))).toEqual(['nothing-to-do'])
    expect(story.run(cora, tick(false)).whyNotMove(cora, 'approved')).toEqual(['tasks-open'])
  })

  test('the list is empty again on the next visit', () => {
    const story = withChecklist().run(cora, tick(true)).move(cora, 'draft').move(cora, 'review')
    expect(story.whyNotMove(cora, 'approved')).toEqual(['tasks-open'])
  })

  test('my ticks still count after the project gets the feature', () => {
    const story = withChecklist().run(cora, tick(true))
    story.taskSource = 'tasks'
    expect(story.whyNotMove(cora, 'approved')).toEqual([])
  })

  test('I cannot tick an item that does not exist, or a real task', () => {
    expect(withChecklist().whyNot(cora, tick(true, 'other'))).toEqual(['unknown-task'])
    expect(inReview().whyNot(cora, tick(true))).toEqual(['unknown-task'])
  })
})
