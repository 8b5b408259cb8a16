import {expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {DAY, skip} from '../../support/clock'
import {to, toNew, translations} from '../../support/parts'
import {action, APPROVE, automatic, DRAFT, Team} from '../Team'

const lake = await runningLake()
const team = new Team(lake)
const draft = (id: string, ...refs: object[]) => ({_id: `drafts.${id}`, title: id, refs})
const submit = (id: string, sentWith?: string) =>
  team.act('cora', {type: 'move', to: 'in-review', sentWith}, id)
const live = (...ids: string[]) => ids.filter((id) => lake.document(id))

/** Approves a document, and runs its trigger. */
async function approve(id: string) {
  await team.act('eddie', APPROVE, id)
  const {publications} = await team.server().handle(`drafts.${id}`)
  return publications.map(({documentId, state}) => `${documentId} ${state}`)
}

async function begin(...copies) {
  team.begin(automatic(), ...copies)
  for (const {_id, _type} of copies) if (_id.startsWith('drafts.') && !_type) await submit(_id)
  lake.settle()
}

test('a page waits quietly for a part that is in review, and goes live when the part does', async () => {
  await begin(draft('story', toNew('hero')), draft('hero', toNew('card')), draft('card'))
  expect([await approve('story'), await approve('hero')]).toEqual([[], []])
  expect(await team.outcome()).toBe('waiting waits-for-part')
  expect(team.events()).not.toContain('publishFailure')
  expect((await approve('card')).toSorted()).toEqual([
    'card published',
    'hero published',
    'story published',
  ])
  expect(await team.alarms()).toEqual([])
})

test('pages that refer to each other go live together, once both are approved', async () => {
  await begin(draft('story', toNew('hero')), draft('hero', toNew('story')))
  expect(await approve('story')).toEqual([])
  expect(await approve('hero')).toEqual(['hero published', 'story published'])
  expect(lake.document('story')._rev).toBe(lake.document('hero')._rev)
  expect([await team.verdict(), await team.verdict('hero')]).toEqual(['verified', 'verified'])
})

test('a part whose approval is forged does not ride along with its page', async () => {
  await begin(draft('story', toNew('hero')), draft('hero'), draft('model'))
  await team.act('eddie', APPROVE, 'model')
  await team.client('cora').patch('drafts.hero').set({title: 'model'}).commit()
  const statuses = team.trail('drafts.model').map((entry) => ({...entry, documentId: 'hero'}))
  await team.client('cora').patch('drafts.hero').set({status: 'approved', statuses}).commit()
  expect(await approve('story')).toEqual([])
  expect(live('story', 'hero')).toEqual([])
})

test('a page waits for an edit that was submitted with it, and not for one that was not', async () => {
  const copies = [draft('story', to('hero')), {_id: 'hero'}, draft('hero')]
  await begin(...copies)
  expect(await approve('story')).toEqual(['story published'])

  team.begin(automatic(), ...copies)
  for (const id of ['story', 'hero']) await submit(id, 'story')
  lake.settle()
  expect(await approve('story')).toEqual([])
  await team.door('eddie', action('document.discard', {draftId: 'drafts.hero'}))
  await team.server().handle('drafts.hero')
  expect(team.liveTitle).toBe('story')
})

test('a reference that is meant to stay weak holds nothing up', async () => {
  await begin(draft('story', {...to('hero'), _weak: true}), draft('hero'))
  expect(await approve('story')).toEqual(['story published'])
})

test('a part with no workflow is never published by the server, which names it, and follows it a week later', async () => {
  await begin(draft('story', toNew('ann')), {...draft('ann'), _type: 'author'})
  await team.act('eddie', APPROVE)
  expect(await team.tick()).toContain('publish-failed to cora')
  expect(team.trail().at(-1).event).toBe('publishFailure')
  expect((await team.publisher().handle(DRAFT)).refusals[0].message).toContain(
    'together with "ann"',
  )

  skip(7 * DAY)
  await team.tick()
  await team.tick()
  expect(live('story', 'ann')).toEqual([])
  await team
    .client('eddie')
    .action(action('document.publish', {draftId: 'drafts.ann', publishedId: 'ann'}))
  await team.tick()
  expect(live('story', 'ann')).toEqual(['story', 'ann'])
})

/** Live documents with an edit each, sent for review together. */
async function beginTogether(...drafts) {
  const ids = drafts.map(({title}) => title)
  team.begin(automatic(), ...drafts, ...ids.map((_id) => ({_id, title: 'Old'})))
  for (const id of ids) await submit(id, 'story')
  lake.settle()
}

test.each([
  ['story', 'hero', 'card', 'de'],
  ['de', 'card', 'hero', 'story'],
])(
  'what was sent together goes live together, if it is approved as %s, %s, %s, %s',
  async (...ids) => {
    await beginTogether(
      draft('story', to('hero')),
      draft('hero', to('card')),
      draft('card'),
      draft('de'),
    )
    lake.seed([translations({en: 'story', de: 'de'})])
    for (const id of ids.slice(0, -1)) expect(await approve(id)).toEqual([])
    expect(await approve(ids.at(-1))).toHaveLength(4)
    expect(new Set(ids.map((id) => lake.document(id)._rev)).size).toBe(1)
  },
)

test('a part goes live when its page is published by hand', async () => {
  await beginTogether(draft('story', to('hero')), draft('hero'))
  expect(await approve('hero')).toEqual([])
  await team.act('eddie', APPROVE)
  await team.publish()
  await team.server().handle('story')
  expect(lake.document('hero').title).toBe('hero')
})

test('a page waits for a part that is sent back, until it is submitted again without it', async () => {
  await beginTogether(draft('story', to('hero')), draft('hero'))
  await team.act('eddie', {type: 'requestChanges', reason: 'No'}, 'hero')
  expect(await approve('story')).toEqual(['story refused'])
  await submit('hero')
  expect(await team.outcome()).toBe('refused waits-for-part')

  await beginTogether(draft('story', to('hero')), draft('hero'))
  for (const id of ['story', 'hero']) await team.act('cora', {type: 'move', to: 'draft'}, id)
  skip(60_000)
  await submit('story')
  expect(await approve('story')).toEqual(['story published'])
})

test('a page does not wait for a part that was taken down', async () => {
  await beginTogether(draft('story', {...to('hero'), _weak: true}), draft('hero'))
  await approve('story')
  await approve('hero')
  await team.door(
    'eddie',
    action('document.unpublish', {draftId: 'drafts.hero', publishedId: 'hero'}),
  )
  await team.type({title: 'Second'})
  await team.act('cora', {type: 'restart', sentWith: 'story'})
  expect(await approve('story')).toEqual(['story published'])
  expect(live('hero')).toEqual([])
})

test('a page goes live at the next tick once its part has gone on with another page', async () => {
  await beginTogether(draft('story', to('hero')), draft('hero'))
  await team.act('eddie', APPROVE)
  await team.tick()
  expect(team.liveTitle).toBe('Old')
  await team.act('eddie', {type: 'requestChanges', reason: 'No', sentWith: 'other'}, 'hero')
  await team.tick()
  expect(team.liveTitle).toBe('story')
})

test('a page says so again when it comes to wait for another part', async () => {
  await beginTogether(draft('story', to('hero'), to('card')), draft('hero'), draft('card'))
  const sendBack = (id: string) => team.act('eddie', {type: 'requestChanges', reason: 'No'}, id)
  const failures = () => team.events().filter((event) => event === 'publishFailure')
  await team.act('eddie', APPROVE, 'card')
  await sendBack('hero')
  await approve('story')
  expect([await team.outcome(), failures().length]).toEqual(['refused waits-for-part', 1])

  await team.client('cora').patch('drafts.card').set({body: 'Edited'}).commit()
  await submit('hero')
  await team.act('eddie', APPROVE, 'hero')
  expect([await team.outcome(), failures().length]).toEqual(['refused waits-for-part', 2])
})
