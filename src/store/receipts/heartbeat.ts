import type {SanityClient} from '@sanity/client'

import type {Workflow} from '../../engine/definition/workflow'
import {recordsOf, textOf} from '../../engine/json'
import {retrying} from '../api/failure'
import {RECEIPTS_OPTIONS, RECEIPTS_TYPE} from './receipts'

export const HEARTBEAT_ID = `${RECEIPTS_TYPE}.heartbeat`

/** What does not happen without a server. */
export type Job = 'messages' | 'publishing' | 'links'
const JOBS: readonly Job[] = ['messages', 'publishing', 'links']

/** How long a beat counts, by the field that it is kept in. A schedule may be as slow as once a day. */
const LASTS_MS = {scheduled: 26 * 60 * 60_000, listening: 15 * 60_000}
export type Rhythm = keyof typeof LASTS_MS

export interface Heartbeat {
  /** When a server last ran. Absent if none ever has. */
  readonly at?: string
  /** Whether one has run when it said it would. */
  readonly isRunning: boolean
  readonly jobs: readonly Job[]
}

/** Says that a server does these jobs. Resolves to the Content Lake's own time. */
export async function beat(
  client: SanityClient,
  jobs: readonly Job[],
  rhythm: Rhythm = 'scheduled',
): Promise<number> {
  const until = new Date(Date.now() + LASTS_MS[rhythm]).toISOString()
  const set = Object.fromEntries(['server', ...jobs].map((job) => [`${rhythm}.${job}`, until]))
  const written = await retrying(() =>
    client
      .transaction()
      .createIfNotExists({_id: HEARTBEAT_ID, _type: RECEIPTS_TYPE, scheduled: {}, listening: {}})
      .patch(HEARTBEAT_ID, {set})
      .commit({...RECEIPTS_OPTIONS, returnDocuments: true, returnFirst: false}),
  )
  return Date.parse(String(written.at(-1)?._updatedAt))
}

export async function fetchHeartbeat(client: SanityClient): Promise<Heartbeat> {
  const stored = await client.getDocument(HEARTBEAT_ID, RECEIPTS_OPTIONS)
  const lasts = (name: string): boolean =>
    recordsOf([stored?.scheduled, stored?.listening]).some(
      (until) => Date.parse(String(until[name])) > Date.now(),
    )
  return {at: textOf(stored?._updatedAt), isRunning: lasts('server'), jobs: JOBS.filter(lasts)}
}

/** The jobs that a workflow asks of a server, and that none is doing. */
export function undoneJobs({stages, roles}: Workflow, done: readonly Job[]): Job[] {
  const isAsked: Record<Job, boolean> = {
    messages: stages.some(({notifies}) => notifies),
    publishing: stages.some(({autoPublish}) => autoPublish),
    links: roles.some(({approveByLink}) => approveByLink),
  }
  return JOBS.filter((job) => isAsked[job] && !done.includes(job))
}
