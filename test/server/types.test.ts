import {fetchWorkflowDefinition} from 'sanity-plugin-workflows/engine'
import {beforeEach, expect, test} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {skip} from '../support/clock'
import {starter} from '../support/definitions'
import {action, automatic, DRAFT, IDS, Team} from './Team'

// The story is an article, which here is the type that a workflow for pages gains or loses.

const lake = await runningLake()
const team = new Team(lake)
const PAGES = {documentType: 'page'}
const BOTH = {...PAGES, additionalTypes: ['article']}
const MINUTE = 60_000

async function setTypes(...additionalTypes: string[]): Promise<void> {
  skip(MINUTE)
  await team.client('ada').patch('simple').set({additionalTypes}).commit()
  skip(MINUTE)
  lake.settle()
}
const publish = () => team.door('eddie', action('document.publish', IDS))

beforeEach(() => team.begin(starter('simple', BOTH)))

test('an additional type is held at the door, and is found by scripts', async () => {
  await expect(publish()).rejects.toThrow(/Draft/)
  lake.settle()
  expect(await fetchWorkflowDefinition(team.client('cora'), 'article')).toMatchObject(BOTH)
})

test('a tick alone tells the reviewers, reminds them and publishes', async () => {
  team.begin(automatic('simple', BOTH))
  await team.tick()
  await team.act('cora', {type: 'move', to: 'in-review'})
  expect(await team.tick()).toContain('approval-needed to eddie')
  skip(4 * 24 * 60 * MINUTE)
  expect(await team.reminders()).toContain('eddie: approval')
  await team.act('eddie', {type: 'approve', advance: true})
  await team.tick()
  expect(team.liveTitle).toBe('First')
})

test('what was live before its type was added raises no alarm, and what goes around the workflow afterwards does', async () => {
  await setTypes()
  await publish()
  await setTypes('article')
  expect(await team.alarms()).toEqual([])
  await team.client('eddie').patch('story').set({title: 'Unreviewed'}).commit()
  lake.settle()
  expect(await team.alarms()).not.toEqual([])
})

test('what was published freely while its type was removed raises no alarm once the type is back', async () => {
  await team.goLive()
  await team.tick()
  await setTypes()
  await team.type({title: 'Second'})
  await publish()
  expect(await team.tick()).toEqual([])
  await setTypes('article')
  expect([team.liveTitle, await team.alarms(), await team.verdict()]).toEqual([
    'Second',
    [],
    'verified',
  ])
})

test('a page is not judged by the workflow that its type falls to when it is removed from another', async () => {
  team.begin(starter('simple', {...BOTH, priority: 1}))
  lake.seed([starter('newsroom')])
  skip(MINUTE)
  await team.goLive()
  await setTypes()
  expect([await team.alarms(), await team.verdict()]).toEqual([[], 'verified'])
})

test('a stage that was skipped for an empty field before a second type came is held against nobody', async () => {
  const {stages, ...stored} = starter('simple')
  const legal = {_key: 'legal', slug: 'legal', condition: 'sensitive == true', requiredApprovals: 1}
  team.begin({...stored, stages: stages.toSpliced(1, 0, legal)})
  await team.goLive()
  await setTypes('page')
  expect([await team.alarms(), await team.verdict()]).toEqual([[], 'verified'])
})

test('the news of a deleted document links to its own type', async () => {
  await team.tick()
  await team.act('cora', {type: 'move', to: 'in-review'})
  await team.act('eddie', {type: 'requestChanges', reason: 'Shorter'})
  await team.door('eddie', action('document.discard', {draftId: DRAFT}))
  await team.notifier().handle(DRAFT)
  const types = team.received.map(({document}) => document.type)
  expect(new Set(types)).toEqual(new Set(['article']))
})
