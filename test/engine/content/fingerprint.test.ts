import {expect, test} from 'vitest'

import {fingerprintOf} from '../../../src/engine/content/fingerprint'
import type {Unchecked} from '../../../src/engine/json'
import {oldEntry} from '../../support/oldEntry'
import {NOW} from '../scenario'

const article = {
  _id: 'drafts.story',
  _type: 'article',
  title: 'Café ☕',
  words: 120,
  tags: ['a', 'b'],
  author: {_type: 'reference', _ref: 'cora'},
}
const fingerprintWith = (fields: Unchecked): string =>
  fingerprintOf({...article, ...fields}, ['orderRank'])

test('an approval that was stored by an earlier release still matches its content', () => {
  expect(fingerprintWith({})).toBe('04e1b7138dd0611e371c5202e5642142')
})

test.each([
  ['saving or publishing', {_id: 'story', _rev: 'r2', _updatedAt: NOW, _system: {base: {}}}],
  ['the order of keys', {author: {_ref: 'cora', _type: 'reference'}}],
  [
    'a reference that publishing will strengthen',
    {author: {...article.author, _weak: true, _strengthenOnPublish: {type: 'author'}}},
  ],
  [
    'workflow state',
    {status: 'review', statuses: [oldEntry('review')], pendingTransitionReason: 'Why'},
  ],
  [
    'an assignment',
    {assignments: [{_type: 'assignment', assignmentType: 'writer', userId: 'pcora'}]},
  ],
  ['an ignored field', {orderRank: 'a1'}],
  ['a field with no value', {teaser: null, assignments: null}],
])('%s is not an edit', (_, fields) => {
  expect(fingerprintWith(fields)).toBe(fingerprintWith({}))
})

test.each([
  ['changing a letter', {title: 'Cafe ☕'}],
  ['turning a number into text', {words: '120'}],
  ['reordering a list', {tags: ['b', 'a']}],
  ['joining two items', {tags: ['a","b']}],
  ['pointing a reference elsewhere', {author: {_type: 'reference', _ref: 'noah'}}],
  ['removing a field', {title: undefined}],
  ['adding a false value', {featured: false}],
  [
    'adding a nested field that is named like an ignored one',
    {author: {...article.author, orderRank: 'a1'}},
  ],
  [
    "adding to the type's own list of assignments",
    {assignments: [{_type: 'homework', title: 'Essay'}]},
  ],
  ["writing in the type's own assignments text", {assignments: 'Read chapter 2'}],
  ["filling in the type's own assignments object", {assignments: {monday: 'Essay'}}],
])('%s is an edit', (_, fields) => {
  expect(fingerprintWith(fields)).not.toBe(fingerprintWith({}))
})

test('remembering digests between keystrokes gives the same answer', () => {
  const cache = new WeakMap<object, string>()
  fingerprintOf(article, [], cache)
  expect(fingerprintOf({...article, tags: ['c']}, [], cache)).toBe(fingerprintWith({tags: ['c']}))
})
