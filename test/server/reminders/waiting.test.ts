import {emailChannel} from 'sanity-plugin-workflows/server'
import {beforeEach, describe, expect, test} from 'vitest'

import {USERS} from '../../../dev-studio/lake'
import {runningLake} from '../../lake/running-lake'
import {DAY, skip} from '../../support/clock'
import {publishable, role, stage, starter, withLegal, withReview} from '../../support/definitions'
import {refusalOf} from '../../store/newsroom'
import {action, APPROVE, EVERYONE, Team} from '../Team'

const lake = await runningLake()
const team = new Team(lake)
const submit = (id?: string) => team.act('cora', {type: 'move', to: 'in-review'}, id)
const remove = (...users: string[]) =>
  lake.setMembers(EVERYONE.filter(({key}) => !users.includes(key)))

beforeEach(() => team.begin(starter('simple', {unpublishRoles: ['reviewer']})))

describe('when its submitter has left', () => {
  test('a request for changes goes to those whom the stage escalates to', async () => {
    await submit()
    await team.notifier().handle('story')
    team.news()
    remove('cora')
    expect(await team.newsOf('eddie', {type: 'requestChanges', reason: 'Too long'})).toEqual([
      'changes-requested to ada',
    ])
    skip(30 * DAY)
    expect(await team.reminders()).toEqual(['ada: changes'])
  })

  test('edits that wait for their confirmation go to the administrators', async () => {
    team.begin(withReview({requiredApprovals: 1, confirmEdits: true}, {reviewEdits: true}))
    await team.act('cora', {type: 'move', to: 'review'})
    await team.type({title: 'Edited'}, 'eddie')
    await team.act('eddie', {type: 'approve'})
    remove('cora')
    skip(30 * DAY)
    expect(await team.reminders()).toEqual(['ada: confirmation'])
  })
})

test('a message names someone who has left as the record does', async () => {
  await team.review()
  remove('eddie')
  await team.notifier().handle('story')
  expect(team.received.find(({type}) => type === 'approved').actor.name).toBe(USERS.eddie.name)
})

describe('after 30 days, those who can answer are reminded', () => {
  test('of a request to unpublish', async () => {
    await team.goLive()
    await team.act('cora', {type: 'requestUnpublishing', reason: 'Out of date'})
    skip(30 * DAY)
    expect(await team.reminders()).toEqual(['ada: unpublishing', 'eddie: unpublishing'])
  })

  test('of a bypass that nobody has looked at', async () => {
    await team.act('ada', {type: 'bypass', reason: 'Urgent'})
    await team.publish()
    skip(30 * DAY)
    expect(await team.reminders()).toEqual(['eddie: second-look'])
  })

  test('of a bypass that a release put live beside an older draft, where it can be marked as seen', async () => {
    const version = 'versions.spring.story'
    team.seed(starter('simple'), {}, {_id: version, title: 'Urgent'})
    await team.client('ada').releases.create({releaseId: 'spring'})
    await team.act('ada', {type: 'bypass', reason: 'Urgent'}, version)
    await team.client('ada').releases.publish({releaseId: 'spring'})
    skip(30 * DAY)
    expect([team.liveTitle, await team.reminders()]).toEqual(['Urgent', ['eddie: second-look']])
    await team.act('eddie', {type: 'acknowledge'})
    skip(DAY)
    expect(await team.reminders()).toEqual([])
  })

  test.each([
    [[], 'cora: restart'],
    [['cora'], 'ada: restart'],
  ])('of work in a deleted stage, with %j gone', async (gone, reminder) => {
    team.begin(withLegal({}))
    await team.act('cora', {type: 'move', to: 'legal'})
    await team.redefine({stages: [stage('draft'), stage('review'), publishable('approved')]})
    remove(...gone)
    skip(30 * DAY)
    expect(await team.reminders()).toEqual([reminder])
  })
})

test('where only guests review and the one administrator bypasses, someone is told and can mark it as seen', async () => {
  const guests = [{_key: 'g', name: 'Gail', email: 'gail@example.org'}]
  const roles = [
    role('client', {guests, approveByLink: true}),
    role('chief', {projectRoles: ['administrator']}),
  ]
  team.begin(
    withReview(
      {requiredApprovals: 1, approverRoles: ['client']},
      {roles, bypassRoles: ['chief'], reviewEdits: true},
    ),
  )
  expect(await team.newsOf('ada', {type: 'bypass', reason: 'Urgent'})).toContain('bypass to eddie')
  expect(await refusalOf(team.act('ada', {type: 'acknowledge'}))).toBe('second-person')
  await team.act('eddie', {type: 'acknowledge'})
  expect(team.events().at(-1)).toBe('acknowledge')
})

test('a quorum that is lost, mended and lost again is told of twice', async () => {
  await team.redefine({'stages[1].requiredApprovals': 2})
  const told = []
  for (const members of [['eddie'], ['eddie'], [], ['eddie']]) {
    remove(...members)
    await team.notifier().remind()
    await team.notifier().sweep()
    told.push(team.news())
  }
  expect(told).toEqual([['quorum-lost to ada'], [], [], ['quorum-lost to ada']])
})

describe('under batchAfter', () => {
  const ids = (count: number) => Array.from({length: count}, (_, at) => `story${at}`)
  const seed = (count: number) =>
    team.begin(starter('simple'), ...ids(count).map((id) => ({_id: `drafts.${id}`})))
  const batching = () =>
    team.notifier({
      channels: [
        {...team.inbox, batchAfter: 3, sendMany: (events) => void team.received.push(...events)},
      ],
    })
  const askedOf = ({id}) =>
    team.received
      .filter(({type, recipients}) => type === 'approval-needed' && recipients[0].id === id)
      .map(({document}) => document.id)
      .sort()

  async function submitAll(count: number) {
    seed(count)
    for (const id of ids(count)) {
      await submit(id)
      await batching().handle(`drafts.${id}`)
    }
  }

  test('all of 60 requests arrive', async () => {
    await submitAll(60)
    expect(askedOf(USERS.eddie)).toHaveLength(3)
    await batching().catchUp()
    expect(askedOf(USERS.eddie)).toEqual(ids(60).sort())
  })

  test('all of 50 alarms are in the text of a mail', async () => {
    const titles = ids(50).map((id) => `Page ${id}.`)
    team.begin(starter('simple', {keepRecord: false}))
    const mails = []
    const transport = {sendMail: async (mail) => mails.push(mail)}
    const channels = [emailChannel({transport, from: 'desk@example.com', batchAfter: 3})]
    await team.notifier({channels}).catchUp()
    const writing = team.client('eddie').transaction()
    for (const [at, title] of titles.entries())
      writing.create({_id: `page${at}`, _type: 'article', title, status: 'in-review'})
    await writing.commit()
    lake.settle()
    await team.notifier({channels}).sweep()
    await team.notifier({channels}).catchUp()
    const text = mails.map((mail) => mail.text).join()
    expect(titles.filter((title) => !text.includes(title))).toEqual([])
    expect(mails.length).toBeLessThan(10)
  })

  test('a request for changes that has been answered, or whose story is gone, is left out', async () => {
    await submitAll(6)
    for (const id of ids(6)) {
      await team.act('eddie', {type: 'requestChanges', reason: 'Shorter'}, id)
      await batching().handle(`drafts.${id}`)
    }
    await submit('story3')
    await team.door('cora', action('document.discard', {draftId: 'drafts.story4'}))
    await batching().catchUp()
    const told = team.received.filter(({type}) => type === 'changes-requested')
    expect(told.map(({document}) => document.id)).toEqual(['story0', 'story1', 'story2', 'story5'])
  })

  test('a story that was approved or deleted before its digest is left out', async () => {
    await submitAll(6)
    await team.act('ada', APPROVE, 'story3')
    await team.client('cora').delete('drafts.story4')
    await batching().catchUp()
    expect(askedOf(USERS.eddie)).toEqual(['story0', 'story1', 'story2', 'story5'])
  })
})

test('whoever submitted to a stage that was then deleted still cannot approve', async () => {
  team.begin(withLegal({}, {requiredApprovals: 1}, {reviewEdits: true}))
  await team.act('eddie', {type: 'move', to: 'legal'})
  await team.act('ada', {type: 'move', to: 'review'})
  await team.redefine({
    stages: [stage('draft'), stage('review', {requiredApprovals: 1}), publishable('approved')],
  })
  expect(await refusalOf(team.act('eddie', {type: 'approve'}))).toBe('self-approval')
})

test('nobody is asked to approve a page that went live before its quorum was raised', async () => {
  const stages = (requiredApprovals) => [
    stage('draft'),
    publishable('approved', {requiredApprovals}),
  ]
  team.begin(starter('simple', {stages: stages(1)}))
  await team.act('cora', {type: 'move', to: 'approved'})
  await team.act('eddie', {type: 'approve'})
  await team.publish()
  await team.redefine({stages: stages(2)})
  await team.notifier().catchUp()
  expect(team.news()).toEqual(['published to cora', 'approved to cora'])
})

test('a request to unpublish is told even if its stage has been deleted since', async () => {
  await team.goLive()
  await team.type({title: 'Second'})
  await team.act('cora', {type: 'restart'})
  await team.act('cora', {type: 'requestUnpublishing', reason: 'Out of date'})
  await team.redefine({stages: starter('simple').stages.toSpliced(1, 1)})
  await team.notifier().handle('story')
  expect(team.news()).toContain('unpublishing-requested to eddie')
})
