import {describe, expect, test, vi} from 'vitest'

import {storedDigests} from '../../../src/engine/content/fieldDigests'
import {tasksIn} from '../../../src/engine/tasks/stageTasks'
import {readDefinitions} from '../../../src/store/definitions/readDefinitions'
import {
  definition,
  gatedBy,
  offRamp,
  role,
  starter,
  task,
  withLegal,
  withReview,
} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {ada, cora, eddie, erin} from '../../support/people'
import {APPROVE, Chronicle, DRAFT, SUBMIT, VERSION} from './Chronicle'

const robot = {id: 'probot'}
const REVIEW = {type: 'move', to: 'review'} as const
const lastState = async (page: Chronicle, id?: string) => (await page.states(id)).split(' ').at(-1)
const expectAllSound = async (page: Chronicle) =>
  expect(await page.states()).toMatch(/^sound( sound)*$/)

describe('who wrote an entry', () => {
  test.each([
    ['the person that it names', eddie, {}, 'sound'],
    ['another member', cora, {}, 'forged'],
    ['another member, who says that it came by link', cora, {byLink: true}, 'forged'],
    ['a robot that is not trusted', robot, {}, 'forged'],
    ['such a robot, for a link', robot, {byLink: true}, 'untrusted'],
    ['someone who has left', {id: 'pgone'}, {}, 'untrusted'],
  ])('%s', async (_, by, lie, state) => {
    const page = (await Chronicle.of()).act(cora, SUBMIT).act(eddie, {type: 'approve'}, {by, lie})
    expect((await page.findings()).at(-1)).toMatchObject({state, author: by.id, at: page.time})
  })

  test('a robot that is trusted later mends what was found, and nothing undoes that', async () => {
    const page = (await Chronicle.of()).act(cora, SUBMIT, {by: robot})
    expect(await page.states()).toBe('forged forged')
    page.members = []
    expect(await page.states()).toBe('forged forged')
    page.members = (await Chronicle.of()).members
    page.trusted = ['probot']
    expect(await page.states()).toBe('sound sound')
    page.trusted = []
    expect(await page.states()).toBe('sound sound')
  })

  test('whoever copies it to a release is not its author', async () => {
    const page = (await Chronicle.of()).review()
    page.put(ada, {...page.draft, _id: VERSION})
    expect((await page.findings(VERSION)).map(({author}) => author)).not.toContain('pada')
  })

  test('nor is whoever copies one that history no longer shows being written', async () => {
    const page = (await Chronicle.of()).act(cora, SUBMIT).expire()
    expect(await page.put(ada, {...page.draft, _id: VERSION}).states(VERSION)).toBe(
      'unknown unknown',
    )
  })

  test('nor whoever types in the draft of a live page', async () => {
    const page = (await Chronicle.of()).review().publish().expire()
    expect(await page.patch(ada, {title: 'Second'}).states()).toMatch(/^unknown( unknown)*$/)
  })

  test('a trail that comes with a whole copy has arrived, until its history is seen', async () => {
    const elsewhere = (await Chronicle.of()).act(cora, SUBMIT, {by: erin})
    const [page, empty] = [await Chronicle.of(), await Chronicle.of()]
    empty.write(cora, {[DRAFT]: undefined}, 'moved')
    for (const one of [page, empty])
      expect(await one.put(cora, elsewhere.draft).states()).toBe('arrived arrived')
    page.notes.findings.forEach((finding, id) => elsewhere.notes.findings.set(id, finding))
    expect(await elsewhere.states()).toBe('forged forged')
  })

  test("so has one that a whole draft adds to the live copy's", async () => {
    const [page, twin] = [await Chronicle.of(), await Chronicle.of()]
    twin.review().publish().act(cora, {type: 'restart'})
    page.copies = new Map([['story', twin.copies.get('story')]])
    expect(await lastState(page.expire().put(cora, twin.draft))).toBe('arrived')
    expect(await lastState(twin)).toBe('sound')
  })
})

describe('each command is sound', () => {
  const strict = {
    requiredApprovals: 2,
    confirmEdits: true,
    ...gatedBy(task('Check')),
    gatingOverrideRoles: ['chief'],
  }

  test('in a long round', async () => {
    const page = await Chronicle.of(withReview(strict, {bypassRoles: ['chief'], reviewEdits: true}))
    page.act(cora, REVIEW).act(cora, {type: 'move', to: 'draft'}).act(cora, REVIEW)
    page.act(ada, {type: 'assign', role: 'writer', userId: 'pcora'}).act(eddie, {type: 'askAgain'})
    page.act(eddie, {type: 'requestChanges', to: 'draft'}).act(cora, REVIEW)
    for (const done of [true, false]) page.act(eddie, {type: 'tick', task: 'check', done})
    page.patch(eddie, {title: 'Second'}).act(cora, {type: 'confirm'})
    page.act(eddie, {type: 'approve'}).act(eddie, {type: 'withdrawApproval'})
    page.act(eddie, {type: 'approve'}).act(erin, {type: 'approve'})
    page.act(ada, {type: 'migrate', set: {price: 1}, content: {...page.draft, price: 1}})
    page.act(ada, {type: 'move', to: 'approved', override: true})
    await expectAllSound(page)
    expect(await page.whyNot()).toBe('')
  })

  test('past a stage that is skipped, whatever that was called', async () => {
    const page = await Chronicle.of(withLegal({condition: 'risky == true'}))
    page.act(cora, REVIEW, {lie: {skipped: [{_key: 'legal-key', label: 'Other'}]}})
    await expectAllSound(page)
    const liar = await Chronicle.of(withLegal({condition: 'risky == true'}))
    liar.act(cora, REVIEW, {lie: {skipped: [{_key: 'other', label: 'Legal'}]}})
    expect(await lastState(liar)).toBe('unruly')
  })

  test("whether Studio's tasks were done or overridden, which history cannot say", async () => {
    for (const override of [false, true]) {
      const page = await Chronicle.of(
        withReview({...gatedBy(task('Check')), gatingOverrideRoles: ['chief']}),
      )
      page.facts = {tasks: {source: 'tasks', tasks: []}}
      page.act(cora, REVIEW)
      const [{taskId: id}] = tasksIn(page.situation(), page.situation().position.place)
      page.facts = {tasks: {source: 'tasks', tasks: [{id, title: 'Check', closed: !override}]}}
      page.act(ada, {type: 'move', to: 'approved', override})
      // With a checklist, only an override could have left the stage.
      expect(await lastState(page)).toBe(override ? 'sound' : 'unruly')
      page.hasTasks = true
      await expectAllSound(page)
    }
  })

  test('a tick, though the plan has Tasks by now', async () => {
    const page = await Chronicle.of(withReview(gatedBy(task('Check'))))
    page.act(cora, REVIEW).act(cora, {type: 'tick', task: 'check', done: true}).hasTasks = true
    await expectAllSound(page)
  })

  test('whether comments were resolved or passed', async () => {
    for (const open of [[], ['thread']]) {
      const page = await Chronicle.of(
        withReview({requireResolvedComments: true, gatingOverrideRoles: ['chief']}),
      )
      page.act(cora, REVIEW).facts = {comments: {source: 'comments', open}}
      await expectAllSound(page.act(ada, {type: 'move', to: 'approved', override: open.length > 0}))
    }
  })

  test("by a guest, or by a member who is listed under the guest's address", async () => {
    const lawyer = role('lawyer', {
      approveByLink: true,
      guests: [{_key: 'g', name: 'E', email: 'e@example.com'}],
    })
    const page = await Chronicle.of(
      withReview({requiredApprovals: 1, approverRoles: ['lawyer']}, {roles: [lawyer]}),
    )
    page.people = [
      {id: 'pada', email: 'a@example.com'},
      {id: 'peddie', email: 'e@example.com'},
    ]
    await expectAllSound(
      page.act(cora, REVIEW).act({...eddie, email: 'e@example.com'}, {type: 'approve'}),
    )
  })

  test('in one of several roles, and back to a stage that was chosen', async () => {
    const review = {requiredApprovals: 2, approverRoles: ['editor', 'chief']}
    const page = await Chronicle.of(withLegal({}, review))
    page.act(cora, REVIEW).act(eddie, {type: 'approve'})
    await expectAllSound(page.act(ada, {type: 'requestChanges', to: 'draft'}))
    await expectAllSound(page.act(cora, REVIEW).act(ada, {type: 'requestChanges', to: 'legal'}))
  })

  test('as the first of a document, and a look at a bypass by whoever is left to take it', async () => {
    const page = await Chronicle.of()
    await expectAllSound(page.act(ada, {type: 'bypass'}).act(eddie, {type: 'acknowledge'}))
    const small = await Chronicle.of()
    small.members = small.members.filter(({id}) => id === ada.id || id === cora.id)
    await expectAllSound(small.act(ada, {type: 'bypass'}).act(cora, {type: 'acknowledge'}))
  })

  test('after an answer by link, with a look at who has which address though no guest is left', async () => {
    const page = (await Chronicle.of()).act(cora, SUBMIT, {lie: {byLink: true}}).act(eddie, APPROVE)
    const people = vi.spyOn(page, 'people', 'get').mockReturnValue([])
    await expectAllSound(page)
    expect(people).toHaveBeenCalled()
  })

  test('on a copy of another page, which came with its status and its trail', async () => {
    const {draft} = (await Chronicle.of()).review()
    const statuses = draft.statuses.map((entry) => ({...entry, documentId: 'other'}))
    const page = (await Chronicle.of()).put(cora, {...draft, statuses}).review()
    await expectAllSound(page)
    expect(await page.whyNot()).toBe('')
  })

  test('for the content that came with it', async () => {
    const twin = (await Chronicle.of()).patch(cora, {title: 'Second'}).act(cora, SUBMIT)
    await expectAllSound((await Chronicle.of()).patch(cora, twin.draft))
  })

  test('beside other workflows, broken ones too, and with no look at who has which address', async () => {
    const others = [{stages: 'none'}, {}].map((fields, at) =>
      definition({_id: `other${at}`, documentType: `page${at}`, ...fields}),
    )
    const page = (await Chronicle.of([...others, starter('simple')])).review()
    Object.defineProperty(page, 'people', {get: () => expect.fail('The people were fetched')})
    expect((await page.findings()).map(({state, undoneBy}) => undoneBy ?? state).join()).toBe(
      'sound,sound,sound,sound',
    )
  })

  test('by the rules that held then', async () => {
    const page = (await Chronicle.of(definition())).act(cora, REVIEW)
    const [then] = page.rules
    page.rules = await Promise.all(
      [[withReview({allowedRoles: ['chief']})], [], [definition({_id: 'other'})]].map(
        readDefinitions,
      ),
    )
    expect(await lastState(page)).toBe('unruly')
    page.rules.push(then)
    await expectAllSound(page)
  })

  test('on a live page, a draft whose status was lost, and one that an older plugin left', async () => {
    const live = await Chronicle.of(starter('simple', {unpublishRoles: ['reviewer']}))
    live
      .review()
      .publish()
      .act(cora, {type: 'requestUnpublishing'})
      .act(eddie, {type: 'declineUnpublishing'})
    await expectAllSound(live.patch(ada, {title: 'Second'}).act(ada, {type: 'bypass'}))
    const restored = (await Chronicle.of()).review().patch(cora, {status: undefined})
    await expectAllSound(restored.act(cora, SUBMIT))
    const old = await Chronicle.of(definition(), {status: 'draft', statuses: [oldEntry('draft')]})
    expect(await lastState(old.act(cora, REVIEW))).toBe('sound')
  })
})

describe("an entry in its author's own name", () => {
  const approval = async (lie: object) =>
    lastState((await Chronicle.of()).act(cora, SUBMIT).act(eddie, {type: 'approve'}, {lie}))

  test.each([
    {_key: 'other', completedAt: '2001-01-01T00:00:00Z', statusLabel: 'A', statusIcon: 'b'},
    {fromLabel: 'C', itemLabel: 'D', judgedId: 'e', revision: 'f', tasks: [{_key: 'g'}]},
    {byLink: true, byRobot: true, recorded: true, guestId: 'h', openThreads: 1, commentsAre: 'off'},
    {liveDigests: ['='], liveWhole: 'k', takesDown: true, answersRequest: true, round: 9},
    {roles: []},
  ])('may differ in %o', async (lie) => expect(await approval(lie)).toBe('sound'))

  test.each([
    {fingerprint: 'other'},
    {round: undefined},
    {signOff: true},
    {roles: ['reviewer', 'administrator']},
    {digests: storedDigests(new Map([['title', 'abcdefgh']]))},
    {digests: undefined},
    {event: undefined},
    {workflowId: 'other'},
  ])('may not differ in %o', async (lie) => expect(await approval(lie)).toBe('unruly'))

  test('with no event is unruly where the plan has Tasks too', async () => {
    const page = (await Chronicle.of()).act(cora, SUBMIT, {lie: {event: undefined}})
    page.hasTasks = true
    expect(await lastState(page)).toBe('unruly')
  })

  test('is not decided again if it opens no gate and asks nothing of anyone', async () => {
    const states = ['assign', 'takeDown', 'acknowledge', 'declineUnpublishing'].map((event) =>
      approval({event}),
    )
    expect(await Promise.all(states)).toEqual(['sound', 'sound', 'unruly', 'unruly'])
  })

  test('is held against their roles only if those are known for the time', async () => {
    const rolesOf = async (change: (page: Chronicle) => unknown, minutesAgo = 9) => {
      const page = await Chronicle.of()
      page.now = Date.now() - minutesAgo * 60_000
      page.act(erin, SUBMIT).act({...cora, projectRoles: ['editor']}, {type: 'approve'})
      change(page)
      const {state, roles} = (await page.findings()).at(-1)
      return `${state} ${roles}`
    }
    expect(await rolesOf(() => {})).toBe('unruly contributor')
    expect(await rolesOf(() => {}, 11)).toBe('unruly undefined')
    expect(await rolesOf((page) => page.members.forEach((one) => (one.since = page.time)))).toBe(
      'unruly undefined',
    )
    expect(await rolesOf((page) => (page.members = []))).toBe('unruly undefined')
  })

  test('gains nothing from a forged one before it', async () => {
    const page = (await Chronicle.of()).act(cora, SUBMIT).act(eddie, {type: 'approve'}, {by: cora})
    expect(await page.act(cora, {type: 'move', to: 'approved'}).states()).toBe(
      'sound sound forged unruly',
    )
  })

  test('can begin anew after any', async () => {
    const page = (await Chronicle.of()).act(cora, SUBMIT).act(eddie, APPROVE, {by: cora})
    page.patch(cora, {title: 'Second'}).act(cora, {type: 'restart'}).act(eddie, APPROVE)
    expect(await page.states()).toMatch(/forged forged( sound)+$/)
    expect(await page.whyNot()).toBe('')
  })
})

describe('tampering', () => {
  const cut = (page: Chronicle, length: number, id = DRAFT) =>
    page.patch(cora, {statuses: page.copies.get(id).statuses.slice(0, length)}, id)
  const tamperings = async (page: Chronicle) => (await page.findings(), page.notes.tamperings)

  test('is noted once for each place, with who and when', async () => {
    const page = cut((await Chronicle.of()).review(), 3)
    await page.findings()
    expect(await tamperings(page)).toMatchObject([{author: 'pcora', at: page.time}])
    expect(await tamperings(cut(page, 2))).toHaveLength(2)
  })

  test('makes what it put there arrive, and names its author to the publisher', async () => {
    const page = (await Chronicle.of()).review()
    page.patch(cora, {
      statuses: page.draft.statuses.with(-1, {...page.draft.statuses.at(-1), round: 5}),
    })
    expect([await lastState(page), await page.whyNot()]).toEqual(['arrived', 'tampered'])
  })

  test('is not emptying a trail, replacing a copy, or going back to the live trail', async () => {
    const emptied = cut((await Chronicle.of()).review(), 0)
    const replaced = (await Chronicle.of()).review()
    replaced.put(cora, {...replaced.draft, statuses: replaced.draft.statuses.slice(0, 2)})
    const undone = cut((await Chronicle.of()).review().publish().act(cora, {type: 'restart'}), 4)
    const fresh = (await Chronicle.of()).review().publish()
    fresh.patch(cora, {statuses: [{...fresh.copies.get('story').statuses[0], _key: 'other'}]})
    expect(await Promise.all([emptied, replaced, undone, fresh].map(tamperings))).toEqual([
      [],
      [],
      [],
      [],
    ])
  })

  test('is cutting the live trail itself, or a draft to short of its round', async () => {
    const live = cut((await Chronicle.of()).review().publish(), 3, 'story')
    const draft = (await Chronicle.of())
      .review()
      .publish()
      .patch(cora, {title: 'Second'})
      .act(cora, {type: 'restart'})
    cut(draft.act(eddie, {type: 'approve'}), -1)
    expect((await Promise.all([live, draft].map(tamperings))).map(({length}) => length)).toEqual([
      1, 1,
    ])
  })
})

describe('a draft that is put back as it was', () => {
  const simple = starter('simple', {offRamps: [offRamp('held')]})

  test.each([
    ['a hold', {type: 'move', to: 'held'}],
    ['a step back', {type: 'move', to: 'in-review'}],
    ['a new round', {type: 'move', to: 'draft'}],
  ])('has not undone %s', async (_, command) => {
    const page = (await Chronicle.of(simple)).review()
    const approved = page.draft
    expect(await page.act(ada, command).put(ada, approved).whyNot()).toBe('wound-back')
  })

  test.each([
    ['withdrawApproval', {type: 'withdrawApproval'}, true],
    ['an untick', {type: 'tick', task: 'check', done: false}, true],
    ['a bypass', {type: 'bypass'}, true],
    ['a step forward', {type: 'move', to: 'approved'}, false],
    ['a request to unpublish', {type: 'requestUnpublishing'}, false],
  ])('counts %s as going back, or not', async (_, command, isUndone) => {
    const review = {requiredApprovals: 1, ...gatedBy(task('Check'))}
    const page = await Chronicle.of(
      withReview(review, {bypassRoles: ['chief'], unpublishRoles: ['chief']}),
    )
    page.put(ada, {_id: 'story', _type: 'article'}).act(cora, REVIEW)
    page
      .act(ada, {type: 'tick', task: 'check', done: true})
      .act(ada, {type: 'approve'})
      .act(ada, command)
    expect((await page.findings()).some(({undoneBy}) => undoneBy)).toBe(isUndone)
  })

  test('is held to the first thing that went back on it', async () => {
    const page = (await Chronicle.of(simple)).act(cora, SUBMIT).expire()
    page
      .act(ada, {type: 'bypass'})
      .act(cora, {type: 'move', to: 'held'})
      .act(cora, {type: 'move', to: 'draft'})
    const findings = await page.findings()
    const [held, back] = findings.slice(-2)
    expect([findings[0], findings.at(-3).undoneBy, held.undoneBy]).toEqual([
      undefined,
      held._key,
      back._key,
    ])
  })

  test('owes nothing to what went back in a release', async () => {
    const page = (await Chronicle.of(simple)).review()
    page.put(ada, {...page.draft, _id: VERSION}).act(ada, {type: 'move', to: 'held'}, {id: VERSION})
    expect(await page.whyNot()).toBe('')
  })

  test('is published after a discard only if someone who can publish brought it back', async () => {
    const revivedBy = async (who, isSeen = false) => {
      const page = (await Chronicle.of())
        .review()
        .act(ada, {type: 'assign', role: 'author', userId: 'pcora'})
      const approved = page.draft
      page.write(eddie, {[DRAFT]: undefined}, 'moved').put(who, approved)
      if (isSeen) page.notes.through = page.time
      return page.whyNot()
    }
    expect(await Promise.all([revivedBy(cora), revivedBy(eddie), revivedBy(cora, true)])).toEqual([
      'wound-back',
      '',
      '',
    ])
  })

  test('which another copy does not excuse, and a later look does not forget', async () => {
    const page = (await Chronicle.of()).act(cora, SUBMIT)
    const approved = page.put(cora, {...page.draft, _id: VERSION}).act(eddie, APPROVE).draft
    expect(
      await page
        .write(eddie, {[DRAFT]: undefined}, 'moved')
        .put(cora, approved)
        .whyNot(),
    ).toBe('wound-back')
    page.notes.through = page.time
    expect(await page.whyNot()).toBe('wound-back')
  })

  test('or if a release still had it', async () => {
    const page = (await Chronicle.of()).review()
    page.put(cora, {...page.draft, _id: VERSION}).write(cora, {[DRAFT]: undefined}, 'moved')
    expect(await page.put(cora, {...page.copies.get(VERSION), _id: DRAFT}).whyNot()).toBe('')
  })
})

describe('the publisher', () => {
  test('names one forgery, and nobody for what may only be a change of role', async () => {
    const forged = (await Chronicle.of()).act(cora, SUBMIT).act(eddie, APPROVE, {by: cora})
    expect(await forged.whyNot()).toBe('forged')
    const demoted = (await Chronicle.of()).review()
    demoted.members = demoted.members.map((one) => ({...one, projectRoles: ['contributor']}))
    expect(await demoted.refusals()).toMatchObject([
      {
        cause: 'not-by-the-rules',
        details: {named: 'eddie', time: demoted.draft.statuses[2].completedAt},
      },
    ])
  })

  test('takes no round whose history is gone, or that it cannot trust', async () => {
    expect(await (await Chronicle.of()).review().expire().whyNot()).toBe('not-verified')
    const untrusted = (await Chronicle.of())
      .act(cora, SUBMIT)
      .act(eddie, APPROVE, {by: {id: 'pgone'}})
    expect(await untrusted.whyNot()).toBe('not-verified')
  })

  test('takes the live content as given, and nothing else', async () => {
    const live = async () =>
      (await Chronicle.of()).act(cora, SUBMIT).act(eddie, APPROVE, {by: cora}).publish()
    const assigned = (await live()).act(ada, {type: 'assign', role: 'author', userId: 'pcora'})
    expect(await assigned.whyNot()).toBe('')
    expect(await (await live()).patch(cora, {title: 'Libel'}).whyNot()).toBe('not-verified')
    const migrated = (await live()).expire()
    migrated.act(ada, {
      type: 'migrate',
      set: {price: 1},
      content: {...migrated.copies.get('story'), price: 1},
    })
    expect([await lastState(migrated), await migrated.whyNot()]).toEqual(['sound', ''])
  })

  test('does not take it as given where the live copy was never let through, or the trail has gone on', async () => {
    const unreviewed = (await Chronicle.of()).act(cora, SUBMIT).publish().expire().patch(cora, {})
    expect(await unreviewed.whyNot()).toBe('not-verified')
    const goneOn = (await Chronicle.of())
      .review()
      .publish()
      .patch(cora, {title: 'Second'})
      .act(cora, {type: 'restart'})
      .act(eddie, APPROVE)
    expect(await goneOn.patch(cora, {title: 'First'}).expire().whyNot()).toBe('not-verified')
  })

  test('leaves a change to the live copy to the gates', async () => {
    const page = (await Chronicle.of()).review().publish().patch(cora, {title: 'Second'})
    page.act(cora, {type: 'restart'}).act(eddie, APPROVE).patch(ada, {price: 2}, 'story')
    expect(await page.whyNot()).toBe('')
  })

  test("asks Studio's tasks and comments again", async () => {
    const stages = definition().stages
    const last = {...stages[2], requireResolvedComments: true}
    const page = await Chronicle.of(definition({stages: stages.with(2, last)}))
    expect(await page.act(cora, {type: 'move', to: 'approved'}).whyNot()).toBe('')
    page.facts = {comments: {source: 'comments', open: ['thread']}}
    expect(await page.whyNot()).toBe('not-verified')
  })

  test('keeps a page down until an approval that is later than its take-down', async () => {
    const downAt = async (ms: number, isLive = false) => {
      const page = await Chronicle.of()
      if (isLive) page.put(ada, {_id: 'story', _type: 'article'})
      page.act(cora, SUBMIT).act(eddie, {type: 'approve'})
      page.notes.takeDowns.push({at: '2001'}, {at: new Date(page.now + ms).toISOString()})
      return page.act(cora, {type: 'move', to: 'approved'}).whyNot()
    }
    expect(await Promise.all([downAt(-1), downAt(0), downAt(1), downAt(1, true)])).toEqual([
      '',
      'was-taken-down',
      'was-taken-down',
      '',
    ])
  })

  test('or for good, if history no longer says when it was approved', async () => {
    const page = (await Chronicle.of()).review().expire()
    page.notes.takeDowns.push({at: '2001'})
    expect(await page.whyNot()).toBe('was-taken-down')
  })

  test('which an entry that opens no gate cannot pass itself off as', async () => {
    const page = (await Chronicle.of(definition())).act(cora, {type: 'move', to: 'approved'})
    page.notes.takeDowns.push({at: page.time})
    page.act(cora, {type: 'assign', role: 'writer', userId: 'pcora'}, {lie: {signOff: true}})
    expect(await page.whyNot()).toBe('was-taken-down')
  })

  test('does not take a round in one workflow for a round in another', async () => {
    const [news, sport] = ['news', 'sport'].map((_id) =>
      starter('simple', {_id, filter: `section == "${_id}"`, ignoreFields: ['section']}),
    )
    const page = (await Chronicle.of([news, sport], {section: 'news'})).review()
    page.patch(cora, {section: 'none'})
    page.act(cora, {type: 'assign', role: 'author', userId: 'pcora'}, {lie: {workflowId: 'sport'}})
    expect([page.situation().workflow.id, await page.whyNot()]).toEqual(['sport', 'not-verified'])
  })

  test('keeps back any page that may have been live while history went unseen', async () => {
    const missedAt = async (ms: number, isLive = false) => {
      const page = await Chronicle.of()
      if (isLive) page.put(ada, {_id: 'story', _type: 'article'})
      page.review().notes.missedAt = new Date(page.now + ms).toISOString()
      return page.whyNot()
    }
    expect(await Promise.all([missedAt(0), missedAt(1), missedAt(1, true)])).toEqual([
      '',
      'not-verified',
      '',
    ])
  })
})
