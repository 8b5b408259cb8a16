import {parseDefinition} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {definition, withReview} from '../../support/definitions'
import {cora, eddie} from '../../support/people'
import {Scenario} from '../scenario'

const CONTENT = {
  rank: 1,
  seo: {title: 'a', summary: 'b'},
  sections: [{_key: 'k', text: 't', note: 'n'}],
}
const ignoring = (...ignoreFields: string[]) =>
  withReview({requiredApprovals: 1}, {reviewEdits: true, ignoreFields})
const signedOff = (fields: string[], content: object = CONTENT) =>
  new Scenario(ignoring(...fields), content)
    .move(cora, 'review')
    .approve(eddie)
    .move(eddie, 'approved')
const VOID = ['changed-since-approval']

test.each([
  [{seo: {title: 'x', summary: 'b'}}, []],
  [{sections: [{_key: 'k', text: 't'}]}, []],
  [{seo: {title: 'a', summary: 'x'}}, VOID],
  [{sections: [{_key: 'k', text: 'x', note: 'n'}]}, VOID],
  [{sections: []}, VOID],
])('a path ignores what it leads to, and no more: %j', (edit, refusals) => {
  expect(signedOff(['seo.title', 'sections[].note']).edit(edit).whyNotPublish).toEqual(refusals)
})

test('an object that holds only what is ignored is as good as none', () => {
  expect(
    signedOff(['seo.title'], {}).edit({seo: {_type: 'seo', title: 'x'}}).whyNotPublish,
  ).toEqual([])
})

test.each([
  [[], ['rank']],
  [[], ['seo.title']],
  [['rank'], []],
  [['rank'], ['seo', 'sections[].note']],
])('changing the list from %j to %j voids nothing by itself', (before, after) => {
  const story = signedOff(before).redefine(ignoring(...after))
  expect([story.whyNotPublish, story.alarms]).toEqual([[], []])
  expect(story.edit({title: 'Second'}).whyNotPublish).toEqual(VOID)
})

test('a field is free once it is listed, and counts once it is not', () => {
  expect(signedOff([]).redefine(ignoring('rank')).edit({rank: 2}).whyNotPublish).toEqual([])
  expect(signedOff(['rank']).redefine(ignoring()).edit({rank: 2}).whyNotPublish).toEqual(VOID)
})

test.each([
  ['sections[0].note', ['not-path']],
  ['tags[]', ['not-path']],
  ['sections[].note', []],
])('the path %s', (path, codes) => {
  expect(
    parseDefinition(definition({ignoreFields: [path]})).problems.map(({code}) => code),
  ).toEqual(codes)
})

test('a field that is ignored after the submission can change after an approval, and after the sign-off', () => {
  const rules = (ignoreFields: string[]) =>
    withReview({requiredApprovals: 1}, {reviewEdits: true, ignoreFields})
  const story = new Scenario(rules([]), {rank: 1}).move(cora, 'review').redefine(rules(['rank']))
  story.approve(eddie).edit({rank: 2}).move(cora, 'approved').edit({rank: 3})
  expect(story.whyNotPublish).toEqual([])
  expect(story.edit({title: 'Second'}).whyNotPublish).not.toEqual([])
  expect(story.edit({title: 'First'}).redefine(rules([])).whyNotPublish).not.toEqual([])
})
