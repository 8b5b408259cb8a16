import {stat} from 'node:fs/promises'

import {publishWorkflowDocument, runWorkflowCommand} from 'sanity-plugin-workflows/engine'

import {type Lake, type SeedDocument, startLake, USERS} from '../dev-studio/lake'
import {recordsOf} from '../src/engine/json'
import {DAY_MS} from '../src/engine/time/days'
import {recordIdOf} from '../src/store/record/record'
import {starter} from '../test/support/definitions'
import {spread, sum} from './statistics'
import {settled, type Studios, type Visit} from './studios'

// Ids as long as Studio's own.
const PAGE = '3f1c9a52-7b0e-4d6a-9c58-e2a41b7d0f93'
const WORKFLOW = starter('simple', {
  _id: '8b2d4e60-1a3c-4f57-b9d8-6c0e5a7f2143',
  documentType: 'feature',
})

const bytesOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value ?? ''))
const fieldsOf = (text: string): Record<string, string> =>
  Object.fromEntries(
    Array.from({length: 25}, (_, at) => [`fieldName${at}`, `${text}, in field ${at}`]),
  )

async function publishRound(lake: Lake, fields: object): Promise<void> {
  const as = (
    user: keyof typeof USERS,
  ): Parameters<typeof publishWorkflowDocument>[0] & {currentUserId: string} => ({
    client: lake.client(user),
    currentUserId: USERS[user].id,
    documentId: PAGE,
    documentType: 'feature',
  })
  const live = lake.document(PAGE)
  lake.seed([{...live, ...fields, _id: `drafts.${PAGE}`, _type: 'feature'}])
  lake.requests.length = 0
  await runWorkflowCommand({
    ...as('cora'),
    command: live ? {type: 'restart'} : {type: 'move', to: 'in-review'},
  })
  await runWorkflowCommand({...as('eddie'), command: {type: 'approve', advance: true}})
  await publishWorkflowDocument(as('eddie'))
}

/** What the workflow adds to a live page of 25 fields, and what a round of submit, approve and publish costs. */
export async function livePage(): Promise<void> {
  const rows = []
  for (const [trimTrail, changes, rounds] of [
    [false, 'one field', 50],
    [true, 'every field', 50],
    [true, 'one field', 1000],
  ] as const) {
    const lake = await startLake({rateLimits: false})
    lake.seed([{...WORKFLOW, trimTrail}])
    const times: number[] = []
    for (let round = 1; round <= rounds; round++) {
      const text = `Round ${round}`
      const before = process.cpuUsage()
      await publishRound(
        lake,
        round === 1 || changes === 'every field' ? fieldsOf(text) : {fieldName0: text},
      )
      const {user, system} = process.cpuUsage(before)
      times.push((user + system) / 1000 - sum(lake.requests.map(({ms}) => ms)))
      if (![10, 50, 1000].includes(round)) continue
      rows.push({
        trimTrail,
        changes,
        round,
        'trail, bytes': bytesOf(lake.document(PAGE)?.statuses),
        'requests': lake.requests.length,
        'bytes sent and fetched': sum(lake.requests.map(({body, bytes}) => bytesOf(body) + bytes)),
        "CPU, less the lake's routes, ms": spread(times.slice(-9), 0),
      })
    }
    await lake.close()
  }
  console.log('A live page')
  console.table(rows)
}

/** One real round, for records to be made of. */
async function sampleRound(): Promise<{live: SeedDocument; entries: object[]}> {
  const lake = await startLake({rateLimits: false})
  lake.seed([WORKFLOW])
  for (const title of ['First', 'Second']) await publishRound(lake, {title})
  const live = {...lake.document(PAGE), _id: PAGE, _type: 'feature'}
  const entries = recordsOf(lake.document(recordIdOf(PAGE))?.entries).slice(-5)
  await lake.close()
  return {live, entries}
}

/** Its rounds are spread over a year, and the last is the sample's own. */
function recordOf(
  documentId: string,
  entries: readonly object[],
  rounds: number,
  shift = 0,
): SeedDocument {
  const earlier = Array.from({length: rounds - 1}, (_, round) =>
    entries.map((entry, at) => ({
      ...entry,
      _key: `r${round}-${at}`,
      round: round + 1,
      completedAt: new Date(
        Date.now() - (365 * (1 - round / rounds) - shift) * DAY_MS + at * 60_000,
      ).toISOString(),
    })),
  )
  const last = entries.map((entry) => ({...entry, round: rounds}))
  const fields = {documentId, documentType: 'feature', title: documentId}
  return {
    _id: recordIdOf(documentId),
    _type: 'workflow.record',
    ...fields,
    entries: [...earlier.flat(), ...last],
  }
}

/** The Audit Trail of a short and a long record, and Insights and an export of a small and a large site. */
export async function records(studios: Studios): Promise<void> {
  const {live, entries} = await sampleRound()
  const opening = []
  for (const length of [100, 10_000]) {
    const content = [WORKFLOW, live, recordOf(PAGE, entries, length / entries.length)]
    const runs = []
    for (let run = 0; run < 3; run++)
      runs.push(await studios.visit('ours', content, `/structure/feature;${PAGE}`, openTrail))
    opening.push({
      'entries': length,
      'kB of the record fetched': Math.max(...runs.map(({kB}) => kB)),
      'main thread, ms': spread(
        runs.map(({ms}) => ms),
        0,
      ),
    })
  }
  console.log('Opening the Audit Trail')
  console.table(opening)

  const sites = []
  for (const pages of [1000, 10_000]) {
    const site = Array.from({length: pages}, (_, at) => recordOf(`page${at}`, entries, 3, at % 120))
    const measured = await studios.visit('ours', [WORKFLOW, ...site], '/workflows', readSite)
    sites.push({pages, entries: pages * 3 * entries.length, ...measured})
  }
  console.log('A year of a site. The heap is the most that it grew by, after a collection')
  console.table(sites)
}

async function openTrail(visit: Visit): Promise<{ms: number; kB: number}> {
  const {page, lake, busyMs} = visit
  await page.getByRole('region', {name: 'Workflow'}).waitFor()
  await settled(visit)
  lake.requests.length = 0
  const before = await busyMs()
  await page.getByRole('button', {name: 'Audit Trail'}).click()
  await page.getByRole('button', {name: 'Show older entries'}).waitFor()
  const reads = lake.requests.filter(({query}) => query.tag?.endsWith('workflows.record'))
  return {
    ms: (await busyMs()) - before,
    kB: Math.round(Math.max(...reads.map(({bytes}) => bytes)) / 1000),
  }
}

async function readSite(visit: Visit): Promise<object> {
  const {page, lake} = visit
  const devTools = await page.context().newCDPSession(page)
  const heapMB = async (): Promise<number> => {
    await devTools.send('HeapProfiler.collectGarbage')
    return (await devTools.send('Runtime.getHeapUsage')).usedSize / 1e6
  }
  async function measure(work: () => Promise<unknown>): Promise<string> {
    const [start, floor] = [performance.now(), await heapMB()]
    lake.requests.length = 0
    const done = work().then(() => true)
    let most = floor
    while (!(await Promise.race([done, page.waitForTimeout(2000)])))
      most = Math.max(most, await heapMB())
    const [all, lakes] = [performance.now() - start, sum(lake.requests.map(({ms}) => ms))].map(
      (ms) => Math.round(ms / 1000),
    )
    return `${all} s (the lake: ${lakes}), ${Math.round(Math.max(most, await heapMB()) - floor)} MB`
  }

  await page.getByRole('tab', {name: 'Insights'}).waitFor()
  await settled(visit)
  const insights = await measure(async () => {
    await page.getByRole('tab', {name: 'Insights'}).click()
    await page.getByText('rounds of review have been published').waitFor()
  })
  await page.getByRole('tab', {name: 'Audit'}).click()
  await page.getByLabel('From', {exact: true}).fill('')
  await page.getByText('entries were found').waitFor()
  let fileMB = 0
  const exported = await measure(async () => {
    const saving = page.waitForEvent('download')
    await page.getByRole('button', {name: 'Export CSV'}).click()
    fileMB = Math.round((await stat(await (await saving).path())).size / 1e6)
  })
  return {'Insights': insights, 'export': exported, 'file, MB': fileMB}
}
