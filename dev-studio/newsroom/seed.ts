import {
  publishWorkflowDocument,
  runWorkflowCommand,
  setWorkflowAbsence,
  type WorkflowScriptOptions,
} from 'sanity-plugin-workflows/engine'

import {paragraph} from '../../src/engine/definition/FieldReader'
import {addDays, type Day, DAY_MS} from '../../src/engine/time/days'
import {dayOf, startOf} from '../../src/engine/time/workingDays'
import {type Lake, startLake, type UserKey, USERS} from '../lake'
import type {LakeOptions} from '../lake/lake'
import {backdated} from './backdated'
import {type Act, RELEASES, STORIES, type Story} from './stories'
import {clientSignOff, newsDesk, quickReview, TIME_ZONE} from './workflows'

/** How long the work on an old story took. */
const LONGEST_DAYS = 10

/** The demo keeps its history for as long as an Enterprise plan does. */
const DEMO_RETENTION = {days: 365}

interface Happening {
  readonly daysAgo: number
  readonly happen: () => Promise<unknown>
}

/** The demo's lake. If it is fresh it is filled first, with months of work in seconds, which no rate limit would allow. */
export async function startNewsroom(options: LakeOptions = {}): Promise<Lake> {
  const lake = await startLake({...options, rateLimits: false})
  lake.setRetention(DEMO_RETENTION)
  try {
    if (lake.documents().every(({_id}) => _id.startsWith('_.'))) await seedNewsroom(lake)
  } catch (error) {
    await lake.close()
    throw error
  }
  lake.limitRates()
  return lake
}

/** Each person does their part with their own token, on its day, so history bears it out. */
async function seedNewsroom(lake: Lake): Promise<void> {
  const happenings = STORIES.flatMap((story) => tell(lake, story)).sort(
    (a, b) => b.daysAgo - a.daysAgo,
  )
  const founding = {
    daysAgo: Math.max(...happenings.map(({daysAgo}) => daysAgo)) + 1,
    happen: async () =>
      lake.seed([
        newsDesk,
        quickReview,
        clientSignOff,
        {_id: 'drafts.opening-hours', _type: 'notice', title: 'New opening hours'},
        {_id: 'city-desk', _type: 'author', name: 'The city desk'},
        {
          _id: 'drafts.weekend',
          _type: 'newsletter',
          title: 'Your weekend, planned',
          picks: [toNew('listing', 'night-market'), toNew('listing', 'open-studios')],
          author: toNew('author', 'culture-desk'),
        },
        {_id: 'drafts.culture-desk', _type: 'author', name: 'The culture desk'},
        {_id: 'drafts.open-studios', _type: 'listing', title: 'Open studios in the old mill'},
        {_id: 'drafts.night-market', _type: 'listing', title: 'Night market at the harbour'},
      ]),
  }
  const planning = {daysAgo: founding.daysAgo, happen: () => planReleases(lake)}
  for (const {daysAgo, happen} of [founding, planning, ...happenings]) {
    await backdated(daysAgo * DAY_MS, happen)
    lake.settle()
  }
  for (const {name, inDays} of RELEASES.filter(({isScheduled}) => isScheduled))
    await releasesOf(lake).schedule({releaseId: name, publishAt: morningIn(inDays)})
  await setWorkflowAbsence({
    client: lake.client('cora'),
    currentUserId: USERS.cora.id,
    until: dayIn(4),
    deputyId: USERS.eddie.id,
    timeZone: TIME_ZONE,
  })
  lake.settle()
}

/** As Studio refers to a document that is not published yet. */
function toNew(type: string, _ref: string): object {
  return {_type: 'reference', _key: _ref, _ref, _weak: true, _strengthenOnPublish: {type}}
}

/** Read once, since the clock is turned back while the stories are told. */
const TODAY = dayOf(Date.now())
const dayIn = (days: number): Day => addDays(TODAY, days)
const morningIn = (days: number): string =>
  new Date(startOf(dayIn(days), TIME_ZONE) + 9 * 3_600_000).toISOString()
const releasesOf = (lake: Lake) => lake.client('ada').releases

async function planReleases(lake: Lake): Promise<void> {
  for (const {name, title, inDays} of RELEASES) {
    const metadata = {
      title,
      releaseType: 'scheduled',
      intendedPublishAt: morningIn(inDays),
    } as const
    await releasesOf(lake).create({releaseId: name, metadata})
  }
}

function tell(lake: Lake, story: Story): Happening[] {
  const {daysOld, deadline, release, commands: told, isPublished, afterwards, ...fields} = story
  const id = story.title.toLowerCase().split(/\W+/).slice(0, 2).join('-')
  const documentId = release ? `versions.${release}.${id}` : id
  const commands: readonly Act[] =
    deadline === undefined
      ? told
      : [['eddie', {type: 'setDeadline', date: dayIn(deadline)}], ...told]
  const as = (user: UserKey): WorkflowScriptOptions => ({
    client: lake.client(user),
    currentUserId: USERS[user].id,
    documentId,
    documentType: 'article',
  })
  const write = (): Promise<unknown> =>
    lake.client('cora').create({
      _id: release ? documentId : `drafts.${id}`,
      _type: 'article',
      author: {_type: 'reference', _ref: 'city-desk'},
      body: [paragraph('This story is made up, and so is everyone who worked on it.')],
      ...fields,
    })
  const act = async ([user, command]: Act): Promise<unknown> => {
    await closeTasks(lake, user, id)
    return runWorkflowCommand({...as(user), command})
  }

  const steps = [
    write,
    ...commands.map((one) => () => act(one)),
    ...(isPublished ? [() => publishWorkflowDocument(as('eddie'))] : []),
  ]
  const daysApart = Math.min(daysOld, LONGEST_DAYS) / (commands.length + 1.1)
  return [
    ...steps.map((happen, at) => ({daysAgo: daysOld - at * daysApart, happen})),
    ...(afterwards ? [{daysAgo: 0, happen: () => act(afterwards)}] : []),
  ]
}

async function closeTasks(lake: Lake, user: UserKey, documentId: string): Promise<void> {
  const dataset = `${lake.client(user).config().dataset}-comments`
  const open = lake
    .documents(dataset)
    .filter(({status, target}) => status === 'open' && Object(target).document._ref === documentId)
  for (const {_id} of open)
    await lake.client(user, {dataset}).patch(_id).set({status: 'closed'}).commit()
}
