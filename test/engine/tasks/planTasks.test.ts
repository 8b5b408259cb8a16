import {expect, test} from 'vitest'

import {planTasks} from '../../../src/engine/tasks/planTasks'
import {task, withLegal} from '../../support/definitions'
import {ada, cora, eddie, erin} from '../../support/people'
import {Scenario} from '../scenario'

const newsroom = withLegal(
  {taskTemplates: [task('Vet')]},
  {taskTemplates: [task('Check', {assigneeRole: 'editor'})]},
)
const inReview = (): Scenario => new Scenario(newsroom).move(cora, 'legal').move(cora, 'review')

test('moving on leaves the tasks behind me open, and a jump creates only those where it lands', () => {
  expect(inReview().openTasks).toEqual(['Vet', 'Check'])
  expect(new Scenario(newsroom).move(cora, 'review').openTasks).toEqual(['Check'])
})

test("going back closes what is open from there on, and creates that stage's tasks anew", () => {
  const story = inReview().move(cora, 'legal')
  expect(story.tasks).toMatchObject([
    {title: 'Vet', cancelled: true},
    {title: 'Check', cancelled: true},
    {title: 'Vet', closed: false},
  ])
})

test('an off-ramp leaves no task open, except those that someone made by hand', () => {
  const story = inReview()
  story.tasks.push({id: 'by-hand', title: 'Call back', closed: false})
  expect(story.move(ada, 'spiked', 'No').openTasks).toEqual(['Call back'])
})

test("a task from another version's visit is left alone", () => {
  const story = inReview()
  story.tasks.push({id: 'theirs', title: 'Elsewhere', closed: false, visitKey: 'in-a-release'})
  expect(story.move(ada, 'draft').syncTasks().openTasks).toEqual(['Elsewhere'])
})

test('a task that someone deleted comes back with a repair, and not with the next command', () => {
  const story = inReview()
  story.tasks = story.tasks.filter(({title}) => title !== 'Check')
  expect(story.run(ada, {type: 'assign', role: 'writer', userId: cora.id}).openTasks).toEqual([
    'Vet',
  ])
  expect(story.syncTasks().openTasks).toEqual(['Vet', 'Check'])
  expect(planTasks(story.situation)).toEqual({create: [], assign: [], cancel: []})
})

test('a late assignment fills an empty task, and takes none from its assignee', () => {
  const story = inReview()
    .run(ada, {type: 'assign', role: 'editor', userId: eddie.id})
    .run(ada, {type: 'assign', role: 'editor', userId: erin.id})
  expect(story.tasks.map(({assignee}) => assignee)).toEqual([undefined, eddie.id])
})
