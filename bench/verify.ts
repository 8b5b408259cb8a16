import {migrateWorkflowDocument, runWorkflowCommand} from 'sanity-plugin-workflows/engine'

import {type Lake, ROBOT, startLake, USERS} from '../dev-studio/lake'
import {starter} from '../test/support/definitions'
import {spread, sum} from './statistics'

const RUNS = 9
const DRAFT = 'drafts.story'

/** As it is shipped. Run from its source, it would also pay for the loader's naming of every function. */
const built = (): Promise<typeof import('sanity-plugin-workflows/server')> =>
  import(new URL('../dist/server.js', import.meta.url).href)

/** The server's first look at a long past, all of which history still has. */
export async function verifying(): Promise<void> {
  const rows = []
  for (const entries of [250, 500, 1000]) {
    const saves = entries / 2
    rows.push(
      await measure(
        `a round of ${entries} entries and ${saves} saves`,
        (lake) => longRound(lake, saves),
        publish,
      ),
    )
    rows.push(
      await measure(`a live page with ${saves} migrations`, (lake) => migrated(lake, saves), watch),
    )
  }
  console.log(`Verification, less the lake's routes: median of ${RUNS} runs`)
  console.table(rows)
}

type Work = (lake: Lake) => Promise<unknown>

async function measure(past: string, make: Work, check: Work): Promise<object> {
  const lake = await startLake({rateLimits: false})
  lake.setMembers([...Object.values(USERS), ROBOT])
  const stored = starter('simple', {keepRecord: false})
  const stages = [stored.stages]
    .flat()
    .map((stage) => ({...Object(stage), autoPublish: Object(stage).enablePublishing}))
  lake.seed([
    {...stored, stages},
    {_id: DRAFT, _type: 'article', title: 'First'},
  ])
  await make(lake)

  const times = []
  let requests = 0
  for (let run = 0; run < RUNS; run++) {
    const notes = lake.documents().filter(({_type}) => _type === 'workflow.receipts')
    for (const {_id} of notes) await lake.client('ada').delete(_id)
    lake.requests.length = 0
    const start = performance.now()
    await check(lake)
    times.push(performance.now() - start - sum(lake.requests.map(({ms}) => ms)))
    requests = lake.requests.length
  }
  await lake.close()
  return {past, requests, ms: spread(times, 0)}
}

const as = (
  lake: Lake,
  user: keyof typeof USERS,
): Parameters<typeof migrateWorkflowDocument>[0] => ({
  client: lake.client(user),
  currentUserId: USERS[user].id,
  documentId: 'story',
  documentType: 'article',
  reason: 'Because',
})

async function longRound(lake: Lake, saves: number): Promise<void> {
  for (let at = 0; at < saves; at++) {
    await lake
      .client('cora')
      .patch(DRAFT)
      .set({title: `Title ${at}`})
      .commit()
    await runWorkflowCommand({...as(lake, 'cora'), command: {type: 'move', to: 'in-review'}})
    const answer =
      at < saves - 1
        ? ({type: 'requestChanges'} as const)
        : ({type: 'approve', advance: true} as const)
    await runWorkflowCommand({...as(lake, 'eddie'), command: answer})
  }
}

async function migrated(lake: Lake, count: number): Promise<void> {
  await longRound(lake, 1)
  await lake
    .client('eddie')
    .action({actionType: 'sanity.action.document.publish', draftId: DRAFT, publishedId: 'story'})
  for (let price = 0; price < count; price++)
    await migrateWorkflowDocument({...as(lake, 'ada'), live: true, set: {price}})
}

/** The write itself is refused, so that the draft is still there for the next run. */
async function publish(lake: Lake): Promise<void> {
  const stop = lake.inject({
    match: ({path}) => path.includes('/actions/'),
    fault: {type: 'fail', status: 418},
  })
  const publisher = (await built()).createWorkflowPublisher({client: lake.client(ROBOT.key)})
  const answer = await publisher.handle('story').catch((error: unknown) => error)
  stop()
  if (Object(answer).statusCode !== 418)
    throw new Error(`It was not verified: ${JSON.stringify(answer)}`)
}

async function watch(lake: Lake): Promise<void> {
  lake.settle()
  const notifier = (await built()).createWorkflowNotifier({
    client: lake.client(ROBOT.key),
    studioUrl: 'http://localhost',
    channels: [],
  })
  const {violations, unverified} = await notifier.sweep()
  if (violations.length + unverified.length > 0) throw new Error('The page was not verified')
}
