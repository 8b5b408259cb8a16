import {createWorkflowNotifier} from 'sanity-plugin-workflows/server'

import {type SeedDocument, startLake} from '../dev-studio/lake'
import {oldEntry} from '../test/browser/harness/content'
import {WORKFLOW} from './content'
import {sum} from './statistics'
import type {Studios} from './studios'

const ARCHIVE = 100_000
const IN_PROGRESS = 500

function page(id: string, status: string, completedAt = new Date().toISOString()): SeedDocument {
  const statuses = [{...oldEntry(status, status, 'pcora'), completedAt}]
  const assignments = [{_key: 'a', assignmentType: 'editor', userId: 'peddie'}]
  return {_id: id, _type: 'feature', title: `Story ${id}`, status, statuses, assignments}
}

const pages = (count: number, make: (at: number) => SeedDocument): SeedDocument[] =>
  Array.from({length: count}, (_, at) => make(at))

/** How many documents the board's and My work's queries have to look at, beside a large archive. */
export async function archive(studios: Studios): Promise<void> {
  const rows = []
  for (const live of [ARCHIVE / 100, ARCHIVE]) {
    const content = [
      WORKFLOW,
      ...pages(live, (at) => page(`live${at}`, 'approved')),
      ...pages(IN_PROGRESS, (at) => page(`drafts.work${at}`, 'in-review')),
    ]
    const examined = await studios.visit(
      'ours',
      content,
      '/workflows',
      async ({page: tab, lake}) => {
        await tab.getByRole('region', {name: `In Review: ${IN_PROGRESS}`}).waitFor()
        await tab.getByRole('tab', {name: 'My work'}).click()
        await tab.getByText('Waiting for my approval').waitFor()
        const most = (tag: string): number =>
          Math.max(
            ...lake.requests
              .filter(({query}) => query.tag?.endsWith(tag))
              .map((request) => request.examined ?? 0),
          )
        return {'the board': most('workflows.board'), 'My work': most('workflows.inbox')}
      },
    )
    rows.push({live, 'in progress': IN_PROGRESS, ...examined})
  }
  console.log('Documents that a query looks at')
  console.table(rows)
}

/** The notifier's four calls. Half of the documents are live, and half have just been submitted. */
export async function server(): Promise<void> {
  const rows = []
  for (const size of [1000, 10_000]) {
    const lake = await startLake({rateLimits: false})
    const longAgo = '2026-01-01T00:00:00.000Z'
    lake.seed([
      {...WORKFLOW, reviewEdits: false},
      ...pages(size / 2, (at) => page(`live${at}`, 'approved', longAgo)),
      ...pages(size / 2, (at) => page(`drafts.work${at}`, 'in-review')),
    ])

    const channels = [{name: 'none', send() {}}]
    const notifier = createWorkflowNotifier({
      client: lake.client('ada'),
      studioUrl: 'http://localhost',
      channels,
    })
    const calls = {
      'handle': () => notifier.handle('drafts.work0'),
      'catchUp, all to send': () => notifier.catchUp(),
      'catchUp, none to send': () => notifier.catchUp(),
      'remind': () => notifier.remind({afterDays: 0}),
      'sweep': () => notifier.sweep(),
    }
    for (const [call, run] of Object.entries(calls)) {
      lake.settle()
      // The lake has no index on its history, and would spend minutes in reading it.
      lake.expireHistory()
      lake.requests.length = 0
      const before = process.cpuUsage()
      await run()
      const {user, system} = process.cpuUsage(before)
      const cpuMs = (user + system) / 1000 - sum(lake.requests.map(({ms}) => ms))
      rows.push({
        size,
        call,
        'requests': lake.requests.length,
        "CPU, less the lake's routes, ms": Math.round(cpuMs),
      })
    }
    await lake.close()
  }
  console.log('The notifier')
  console.table(rows)
}
