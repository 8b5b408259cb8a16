import {expect, test} from 'vitest'

import {definition} from '../../support/definitions'
import {ada, cora, noah} from '../../support/people'
import {Scenario} from '../scenario'

const assign = (userId?: string) => ({type: 'assign', role: 'Writer', userId}) as const

test('assigning someone is recorded, and leaves the document where it is', () => {
  const story = new Scenario(definition()).move(cora, 'review').run(ada, assign(cora.id))
  expect(story.document.assignments).toMatchObject([
    {_type: 'assignment', assignmentType: 'writer', userId: cora.id},
  ])
  expect(story.lastEntry).toMatchObject({event: 'assign', assignee: cora.id, statusSlug: 'review'})
})

test('reassigning and unassigning keep the fields that my Studio added', () => {
  const own = {_key: 'a', _type: 'assignment', assignmentType: 'writer', fee: 200}
  const story = new Scenario(definition(), {assignments: [{...own, userId: cora.id}]})
  expect(story.run(ada, assign(noah.id)).document.assignments).toEqual([{...own, userId: noah.id}])
  expect(story.run(ada, assign()).document.assignments).toEqual([own])
})

test('unassigning removes an assignment that holds nothing else', () => {
  const story = new Scenario(definition()).run(ada, assign(cora.id)).run(ada, assign())
  expect(story.document.assignments).toEqual([])
})

test('a blank user id means nobody', () => {
  const story = new Scenario(definition())
  expect(story.whyNot(ada, assign(''))).toEqual(['nothing-to-do'])
  expect(story.run(ada, assign(cora.id)).run(ada, assign(' ')).document.assignments).toEqual([])
})

test('the same person again, or a role that does not exist, is refused', () => {
  const story = new Scenario(definition()).run(ada, assign(cora.id))
  expect(story.whyNot(ada, assign(cora.id))).toEqual(['nothing-to-do'])
  expect(story.whyNot(ada, {type: 'assign', role: 'author', userId: cora.id})).toEqual([
    'unknown-role',
  ])
})

test('whatever else is in the list stays there', () => {
  const assignments = [null, 'Homework', {title: 'Essay'}]
  const story = new Scenario(definition(), {assignments}).run(ada, assign(cora.id))
  expect(story.document.assignments).toMatchObject([...assignments, {userId: cora.id}])
})

test('a field of that name that is not a list is never overwritten, and stops no move', () => {
  const story = new Scenario(definition(), {assignments: 'Read chapter 2'})
  expect(story.whyNot(ada, assign(cora.id))).toEqual(['damaged-field'])
  expect(story.move(cora, 'review').document.assignments).toBe('Read chapter 2')
})
