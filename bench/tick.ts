import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {createWorkflowServer, type WorkflowServer} from 'sanity-plugin-workflows/server'

import {type Lake, ROBOT, startLake, USERS} from '../dev-studio/lake'
import {backdated} from '../dev-studio/newsroom/backdated'
import {DAY_MS} from '../src/engine/time/days'
import {starterNamed} from '../src/studio/schema/authoring/starters'

const RELEASE = 1000
const SIMPLE = {
  ...starterNamed('simple', {}),
  _id: 'simple',
  _type: 'workflowDefinition',
  documentType: 'article',
}

/** Set up as `serve` sets it up, but its messages go nowhere. */
function serverOn(lake: Lake, onMessage: (count: number) => void = () => {}): WorkflowServer {
  const email = {
    name: 'email',
    personal: true,
    batchAfter: 5,
    send: () => onMessage(1),
    sendMany: (events: readonly unknown[]) => onMessage(events.length),
  }
  return createWorkflowServer({
    client: lake.client(ROBOT.key),
    studioUrl: 'http://localhost',
    channels: [email],
  })
}

async function requestsOf(lake: Lake, work: () => Promise<unknown>): Promise<number> {
  lake.settle()
  lake.requests.length = 0
  await work()
  return lake.requests.length
}

/** What a tick costs when nothing has happened, and when one page has been edited. */
export async function quietTicks(): Promise<void> {
  const rows: object[] = []
  for (const live of [100, 100_000]) {
    const lake = await startLake({rateLimits: false})
    lake.setMembers([...Object.values(USERS), ROBOT])
    const _updatedAt = new Date(Date.now() - 400 * DAY_MS).toISOString()
    lake.seed([
      SIMPLE,
      ...Array.from({length: live}, (_, at) => ({_id: `page${at}`, _type: 'article', _updatedAt})),
    ])
    lake.expireHistory()
    const {tick} = serverOn(lake)
    const first = await requestsOf(lake, tick)
    const quiet = await requestsOf(lake, tick)
    await backdated(-DAY_MS, async () => {
      const daily = await requestsOf(lake, tick)
      await lake.client('cora').create({_id: 'drafts.page0', _type: 'article'})
      const edited = await requestsOf(lake, tick)
      rows.push({
        live,
        'the first ever': first,
        quiet,
        "quiet, the day's first": daily,
        'after one edit': edited,
      })
    })
    await lake.close()
  }
  console.log('Requests of a tick')
  console.table(rows)
}

/** A release whose triggers are all lost. Each tick is stopped after a minute, as a Function's would be. */
export async function largeRelease(): Promise<void> {
  const lake = await startLake({rateLimits: false})
  lake.setMembers([...Object.values(USERS), ROBOT])
  await approveRelease(lake)
  // The reviews are older than anything that is still sent, so only the release is news.
  await backdated(-8 * DAY_MS, () => runRelease(lake))

  const count = (type: string): number =>
    lake.documents().filter(({_type}) => _type === type).length
  const busy = count('workflow.receipts')
  await backdated(-17 * DAY_MS, () => requestsOf(lake, serverOn(lake).tick))
  console.table([
    {
      'records': count('workflow.record'),
      'receipts afterwards': busy,
      'nine days later': count('workflow.receipts'),
    },
  ])
  await lake.close()
}

async function runRelease(lake: Lake): Promise<void> {
  let messages = 0
  const {tick} = serverOn(lake, (count) => (messages += count))
  await requestsOf(lake, tick)
  await lake.client('ada').releases.publish({releaseId: 'spring'})

  lake.limitRates()
  const [began, earlier] = [performance.now(), messages]
  const totals = {'ticks': 0, 'requests': 0, 'writes': 0, 'refused with 429': 0}
  for (let signal; !signal || signal.aborted; totals.ticks++) {
    const stop = (signal = AbortSignal.timeout(60_000))
    totals.requests += await requestsOf(lake, () => tick({signal: stop}))
    totals.writes += lake.requests.filter(({path}) => path.startsWith('/data/mutate/')).length
    totals['refused with 429'] += lake.requests.filter(({status}) => status === 429).length
  }
  const seconds = Math.round((performance.now() - began) / 1000)
  const recorded = lake
    .documents()
    .filter(({entries}) => JSON.stringify(entries ?? []).includes('"publish"')).length
  console.log(`A release of ${RELEASE} pages`)
  console.table([{...totals, seconds, recorded, messages: messages - earlier}])
}

async function approveRelease(lake: Lake): Promise<void> {
  const ids = Array.from({length: RELEASE}, (_, at) => `versions.spring.page${at}`)
  lake.setRetention({days: 90})
  await lake.client('ada').releases.create({releaseId: 'spring'})
  lake.seed([SIMPLE, ...ids.map((_id) => ({_id, _type: 'article', title: _id}))])
  for (const documentId of ids) {
    const copy = {documentId, documentType: 'article'}
    await runWorkflowCommand({
      ...copy,
      client: lake.client('cora'),
      currentUserId: 'pcora',
      command: {type: 'move', to: 'in-review'},
    })
    await runWorkflowCommand({
      ...copy,
      client: lake.client('eddie'),
      currentUserId: 'peddie',
      command: {type: 'approve', advance: true},
    })
  }
}
