import {
  fetchWorkflowRecord,
  migrateWorkflowDocument,
  runWorkflowCommand,
} from 'sanity-plugin-workflows/engine'
import {createWorkflowPublisher} from 'sanity-plugin-workflows/server'
import {beforeEach, describe, expect, test} from 'vitest'

import {ROBOT, USERS} from '../../../dev-studio/lake/project/members'
import {fingerprintOf} from '../../../src/engine/content/fingerprint'
import {backendOf} from '../../../src/store/situation/backend'
import {recordIdOf} from '../../../src/store/record/record'
import {runCommand} from '../../../src/store/commands/runCommand'
import {runningLake} from '../../lake/running-lake'
import {definition, publishable, stage} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {cora} from '../../support/people'
import {daysAgo, Desk} from '../desk'
import {automatic} from '../Team'

const lake = await runningLake()
const desk = new Desk(lake)
const approveAndMove = {type: 'approve', advance: true} as const
const publisher = (options = {}) =>
  createWorkflowPublisher({client: desk.client('robot'), ...options})
const edit = (fields: object) => desk.client('cora').patch('drafts.story').set(fields).commit()
const VERSION = 'versions.spring.story'
const liveTitle = () => lake.document('story')?.title

async function outcome(options = {}) {
  const {state, refusals} = await publisher(options).handle('drafts.story')
  return [state, ...new Set(refusals.map(({cause}) => cause))].join(' ')
}

async function review() {
  await desk.act('cora', {type: 'move', to: 'in-review'})
  await desk.act('eddie', approveAndMove)
}

beforeEach(() => {
  lake.setMembers([...Object.values(USERS), ROBOT])
  desk.seed(automatic())
  desk.news()
})

test('reviewed work goes live, is recorded, and is told', async () => {
  await desk.act('cora', {type: 'move', to: 'in-review'})
  expect(await outcome()).toBe('waiting')
  await desk.act('eddie', approveAndMove)
  expect([await outcome(), await outcome(), liveTitle()]).toEqual(['published', 'waiting', 'First'])
  expect((await fetchWorkflowRecord(desk.as('ada'))).at(-1)).toMatchObject({
    event: 'publish',
    completedBy: {userId: 'probot'},
  })
  await desk.notifier().handle('story')
  expect(desk.news()).toEqual(expect.arrayContaining(['published to cora', 'published to eddie']))
})

test('a correction to a live page goes live after its own round', async () => {
  await review()
  await outcome()
  await desk
    .client('cora')
    .create({...lake.document('story'), _id: 'drafts.story', title: 'Second'})
  expect(await outcome()).toBe('waiting changed-since-approval')
  await desk.act('cora', {type: 'restart'})
  await desk.act('eddie', approveAndMove)
  expect([await outcome(), liveTitle()]).toEqual(['published', 'Second'])
})

test.each([true, false])(
  'the Newsroom starter, with changes requested, edits and a hold (Tasks: %s)',
  async (hasTasks) => {
    lake.reset()
    lake.setFeatures({tasks: hasTasks})
    lake.setMembers([...Object.values(USERS), ROBOT])
    const stored = automatic('newsroom')
    desk.seed(stored)
    await desk.act('cora', {type: 'move', to: 'fact-check'})
    await desk.act('cora', {type: 'move', to: 'on-hold', reason: 'Waiting'})
    await desk.act('cora', {type: 'move', to: 'fact-check'})
    if (hasTasks) await desk.closeTasks()
    else
      for (const {_key: task} of stored.stages[1].taskTemplates)
        await desk.act('cora', {type: 'tick', task, done: true})
    await desk.act('cora', {type: 'move', to: 'in-review'})
    await desk.act('eddie', {type: 'requestChanges', reason: 'Shorter'})
    await edit({title: 'Short'})
    await desk.act('cora', {type: 'move', to: 'in-review'})
    await edit({title: 'Shorter'})
    await desk.act('cora', {type: 'confirm'})
    await desk.act('eddie', approveAndMove)
    expect([await outcome(), liveTitle()]).toEqual(['published', 'Shorter'])
  },
)

test.each([
  ['a status and no trail', [{status: 'draft'}]],
  ['an older trail', [{status: 'draft', statuses: [oldEntry('draft')]}]],
  [
    'an older trail on a live page',
    [{_id: 'story', status: 'approved', statuses: [oldEntry('approved')]}],
  ],
])('work that began with %s goes through', async (_, copies) => {
  await desk.client('ada').delete('drafts.story')
  desk.seed(automatic(), ...copies)
  if (!desk.draft) await desk.move('cora', 'draft')
  await review()
  expect(await outcome()).toBe('published')
})

test('a round that was begun while the document was invalid goes through', async () => {
  await review()
  await outcome()
  await desk.client('cora').create({...lake.document('story'), _id: 'drafts.story', title: ''})
  await runCommand(backendOf(desk.client('cora')), {
    ...desk.as('cora'),
    command: {type: 'restart'},
    actor: () => cora,
    isInvalid: async () => true,
  })
  expect(desk.draft?.status).toBe('draft')
  await edit({title: 'Second'})
  await review()
  expect(await outcome()).toBe('published')
})

test.each(['create', 'createOrReplace'])(
  'a draft that an editor takes to a release and back by %s goes through',
  async (write) => {
    const eddie = desk.client('eddie')
    await desk.act('cora', {type: 'move', to: 'in-review'})
    await eddie.releases.create({releaseId: 'spring'})
    await eddie.create({...desk.draft, _id: VERSION})
    if (write === 'create') await eddie.delete('drafts.story')
    else await desk.act('cora', {type: 'assign', role: 'author', userId: 'pcora'}, VERSION)
    await eddie[write]({...lake.document(VERSION), _id: 'drafts.story'})
    await desk.act('eddie', approveAndMove)
    lake.settle()
    expect(await outcome()).toBe('published')
  },
)

test('a bypass and a migration go through', async () => {
  await desk.act('ada', {type: 'bypass', reason: 'Wrong price'})
  await migrateWorkflowDocument({...desk.as('ada'), reason: 'Backfill', set: {locale: 'en'}})
  expect(await outcome()).toBe('published')
})

test('a version waits for its release', async () => {
  const version = 'versions.spring.other'
  desk.seed(automatic(), {_id: version})
  await desk.act('ada', {type: 'bypass', reason: 'Now'}, version)
  expect((await publisher().handle(version)).state).toBe('waiting')
  expect(lake.document('other')).toBeUndefined()
})

test('runs that race publish once, and catchUp finds what had no trigger', async () => {
  await review()
  lake.settle()
  const results = await Promise.all([
    publisher().catchUp(),
    publisher().handle('story'),
    publisher().handle('story'),
  ])
  expect(results.flat().filter(({state}) => state !== 'waiting')).toMatchObject([
    {state: 'published'},
  ])
  const entries = await fetchWorkflowRecord(desk.as('ada'))
  expect(entries.filter(({event}) => event === 'publish')).toHaveLength(1)
})

test('an edit that lands after the verdict does not go live', async () => {
  await review()
  desk.interfere('drafts.story', () => ({title: 'Sneaked in'}))
  expect([await outcome(), liveTitle()]).toEqual(['waiting changed-since-approval', undefined])
})

test('a page that was taken down stays down', async () => {
  await review()
  await outcome()
  await desk.client('eddie').action({
    actionType: 'sanity.action.document.unpublish',
    publishedId: 'story',
    draftId: 'drafts.story',
  })
  expect([await outcome(), liveTitle()]).toEqual(['waiting was-taken-down', undefined])
  await desk.act('cora', {type: 'restart'})
  await review()
  expect(await outcome()).toBe('published')
})

test('without history it publishes nothing, says so once, and a new round mends it', async () => {
  await review()
  lake.expireHistory()
  await desk.notifier().handle('drafts.story')
  desk.news()
  expect([await outcome(), await outcome()]).toEqual([
    'refused not-verified',
    'refused not-verified',
  ])
  expect(desk.events().filter((event) => event === 'publishFailure')).toHaveLength(1)
  await desk.notifier().handle('drafts.story')
  expect(desk.news()).toEqual(['publish-failed to ada', 'publish-failed to cora'])

  await desk.move('cora', 'draft')
  await review()
  expect(await outcome()).toBe('published')
})

test('the trail says why nothing was published in the locale of the publisher', async () => {
  await review()
  lake.expireHistory()
  await createWorkflowPublisher({client: desk.client('robot'), locale: 'de-DE'}).handle('story')
  await desk.notifier().handle('drafts.story')
  expect(desk.received.find(({type}) => type === 'publish-failed').reason).toMatch(
    /^Die Prüfung konnte nicht verifiziert werden/,
  )
})

test('without reviewEdits it publishes nothing', async () => {
  desk.seed(automatic('simple', {reviewEdits: false}))
  await review()
  expect(await outcome()).toBe('refused not-reviewed')
})

test("another robot's entries in people's names count only if it is trusted", async () => {
  lake.setMembers([...Object.values(USERS), ROBOT, {...ROBOT, key: 'site', id: 'psite'}])
  await desk.act('cora', {type: 'move', to: 'in-review'})
  await runWorkflowCommand({
    ...desk.as('eddie'),
    client: desk.client('site'),
    command: approveAndMove,
  })
  expect([await outcome(), await outcome({trustedRobots: ['psite']})]).toEqual([
    'refused forged',
    'published',
  ])
})

describe("with a contributor's token, nothing unreviewed goes live", () => {
  const asCora = (user: string, command, more = {}) =>
    runWorkflowCommand({...desk.as(user), client: desk.client('cora'), command, ...more})
  const submit = () => desk.act('cora', {type: 'move', to: 'in-review'})
  const append = (...entries: object[]) =>
    desk
      .client('cora')
      .patch('drafts.story')
      .set({status: 'approved'})
      .append('statuses', entries)
      .commit()
  const signOff = (fields = {}) => ({
    ...desk.trail().at(-1),
    _key: 'made-up',
    statusSlug: 'approved',
    stageKey: 'approved',
    fromSlug: 'in-review',
    fromKey: 'in-review',
    submits: undefined,
    signOff: true,
    ...fields,
  })
  /** The trail of an honest review of this content, as it would be. */
  async function honestTrail() {
    await review()
    const trail = desk.trail()
    await desk.client('cora').delete('drafts.story')
    return trail
  }

  const WAYS = {
    'setting the status': [() => edit({status: 'approved'}), 'waiting'],
    'an old kind of entry': [
      () => edit({status: 'approved', statuses: [oldEntry('approved')]}),
      'waiting',
    ],
    "approving in an editor's name": [
      async () => (await submit(), asCora('eddie', approveAndMove)),
      'refused forged',
    ],
    'submitting in another name, and claiming a role': [
      async () => (
        await asCora('vic', {type: 'move', to: 'in-review'}),
        asCora('cora', approveAndMove, {projectRoles: ['editor']})
      ),
      'refused forged',
    ],
    'claiming the bypass role': [
      () => asCora('cora', {type: 'bypass', reason: 'Mine'}, {projectRoles: ['administrator']}),
      'refused not-by-the-rules',
    ],
    'a bypass dated before the definition': [
      async () => (await submit(), append(signOff({event: 'bypass', completedAt: daysAgo(900)}))),
      'refused not-by-the-rules',
    ],
    'a sign-off of her own': [async () => (await submit(), append(signOff())), 'waiting'],
    'a sign-off in format v1': [
      async () => (await submit(), append(signOff({round: undefined}))),
      'waiting',
    ],
    'migrating approved content': [
      async () => (
        await review(),
        migrateWorkflowDocument({
          ...desk.as('cora'),
          projectRoles: ['administrator'],
          reason: 'Mine',
          set: {title: 'Libel'},
        })
      ),
      'refused not-by-the-rules',
    ],
    'pointing the approval at other content': [
      async () => {
        await review()
        const fingerprint = fingerprintOf({...desk.draft, title: 'Libel'}, [])
        await edit({
          title: 'Libel',
          statuses: desk.trail().map((entry) => ({...entry, fingerprint})),
        })
      },
      'refused tampered',
    ],
    'removing a step back': [
      async () => {
        await review()
        const statuses = desk.trail()
        await desk.act('eddie', {type: 'move', to: 'draft', reason: 'Libel'})
        await edit({status: 'approved', statuses})
      },
      'refused tampered',
    ],
    'making the draft again with a whole trail': [
      async () =>
        desk.client('cora').create({
          _id: 'drafts.story',
          _type: 'article',
          title: 'First',
          status: 'approved',
          statuses: await honestTrail(),
        }),
      'refused wound-back',
    ],
    'forging in a version, and copying that': [
      async () => {
        const documentId = 'versions.spring.story'
        await desk.client('ada').releases.create({releaseId: 'spring'})
        await desk.client('cora').create({...desk.draft, _id: documentId})
        await desk.client('cora').delete('drafts.story')
        await asCora('cora', {type: 'move', to: 'in-review'}, {documentId})
        await asCora('eddie', approveAndMove, {documentId})
        await desk.client('cora').create({...lake.document(documentId), _id: 'drafts.story'})
      },
      'refused forged',
    ],
    'a stage past the review, with no trail': [
      async () => {
        const stages = [
          stage('draft'),
          stage('legal', {allowedRoles: ['editor']}),
          stage('ready'),
          publishable('approved', {autoPublish: true}),
        ]
        lake.seed([{...automatic(), stages}])
        await edit({status: 'ready'})
        await desk.move('cora', 'approved')
      },
      'refused not-by-the-rules',
    ],
    'undoing a step back from a copy that she kept': [
      async () => {
        await review()
        await desk.client('ada').releases.create({releaseId: 'spring'})
        await desk.client('cora').create({...desk.draft, _id: VERSION})
        await desk.move('eddie', 'draft', {reason: 'Libel'})
        await desk.client('cora').delete('drafts.story')
        await desk.client('cora').create({...lake.document(VERSION), _id: 'drafts.story'})
        lake.settle()
      },
      'refused wound-back',
    ],
    'writing the record': [
      async () => {
        await submit()
        await desk
          .client('cora')
          .patch(recordIdOf('story'))
          .append('entries', [signOff({event: 'approve', completedBy: {userId: 'peddie'}})])
          .commit()
        await edit({status: 'approved'})
      },
      'waiting',
    ],
    'a draft of the definition': [
      async () => {
        await submit()
        const {stages, ...stored} = automatic()
        await desk.client('cora').create({
          ...stored,
          _id: 'drafts.simple',
          stages: stages.map((one) => ({
            ...one,
            requiredApprovals: 0,
            enablePublishing: true,
            autoPublish: true,
          })),
        })
        lake.settle()
      },
      'waiting',
    ],
  } as const

  test.each(Object.entries(WAYS))('%s', async (_, [attempt, expected]) => {
    await attempt()
    expect(await outcome()).toMatch(new RegExp(`^${expected}`))
    expect(lake.document('story')).toBeUndefined()
  })

  test.each([false, true])(
    'an entry from before the round cannot pass other content off as the reviewed one (trimTrail: %s)',
    async (trimTrail) => {
      desk.seed({...automatic(), trimTrail})
      const [reviewed, unreviewed] = ['First', 'Libel'].map((title) =>
        fingerprintOf({...desk.draft, title}, []),
      )
      await submit()
      await append(signOff({fingerprint: reviewed, whole: unreviewed}))
      await desk.move('cora', 'draft')
      await review()
      expect(await outcome()).toBe('published')

      await desk
        .client('cora')
        .create({...lake.document('story'), _id: 'drafts.story', title: 'Libel'})
      expect([await outcome(), liveTitle()]).toEqual(['waiting changed-since-approval', 'First'])
    },
  )

  test.each([
    [false, 'refused not-verified'],
    [true, 'refused forged'],
  ])(
    'a forged round that was published behind an honest one cannot be brought back (trimTrail: %s)',
    async (trimTrail, expected) => {
      desk.seed({...automatic(), trimTrail})
      await edit({title: 'Libel'})
      await submit()
      await asCora('eddie', approveAndMove)
      const {_rev, ...forged} = desk.draft
      await edit({title: 'Benign'})
      await desk.act('cora', {type: 'restart'})
      await desk.act('eddie', approveAndMove)
      expect(await outcome()).toBe('published')

      await desk.client('cora').create(forged)
      await desk.act('cora', {type: 'overwrite', reason: 'Mine'})
      expect([await outcome(), liveTitle()]).toEqual([expected, 'Benign'])
    },
  )

  test("a draft of another type, with a laxer workflow, does not take a page's place", async () => {
    await review()
    await outcome()
    lake.seed([
      definition({
        _id: 'notes',
        documentType: 'note',
        reviewEdits: true,
        stages: [stage('draft'), publishable('done', {autoPublish: true})],
      }),
    ])
    await desk.client('cora').create({_id: 'drafts.story', _type: 'note', title: 'Libel'})
    for (const command of [
      {type: 'overwrite', reason: 'Mine'},
      {type: 'move', to: 'done'},
    ])
      await runWorkflowCommand({...desk.as('cora'), documentType: 'note', command})
    expect([await outcome(), liveTitle()]).toEqual(['refused other-type', 'First'])
  })

  test("an edit that selects a laxer workflow is no way past the live page's own", async () => {
    lake.seed([
      automatic('simple', {filter: 'section == "legal"'}),
      definition({
        _id: 'lax',
        reviewEdits: true,
        stages: [stage('draft'), publishable('done', {autoPublish: true})],
      }),
    ])
    await edit({section: 'legal'})
    await review()
    await outcome()
    await desk
      .client('cora')
      .create({...lake.document('story'), _id: 'drafts.story', section: 'news', title: 'Libel'})
    await desk.act('cora', {type: 'move', to: 'done'})
    expect([await outcome(), liveTitle()]).toEqual(['refused other-workflow-live', 'First'])
    expect(desk.trail().at(-1).reason).toContain('follows the workflow "Simple review"')
  })
})
