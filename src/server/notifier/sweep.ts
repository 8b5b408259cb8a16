import {earlierOf} from '../../engine/trail/trail'
import {fetchWithRecord} from '../../store/record/fillRecord'
import {situationIn} from '../outbox/situations'
import type {Report} from '../watchdog/report'
import type {NotifierRun} from './NotifierRun'

/** Has the watchdog check each live copy that has changed since a time. */
export async function sweep(run: NotifierRun, since: Date = new Date(0)): Promise<void> {
  const query = {
    filter: '_type in $types && _updatedAt >= $since',
    fields: '...',
    params: {since: since.toISOString()},
    perspective: 'published',
    pageSize: 100,
  } as const
  const reports: Report[] = []
  await run.forEach(query, async (live) => {
    const situation = await situationIn(run.context, {document: live, live})
    if (!situation) return
    const {workflow, trail} = situation
    const {client} = run.context.backend
    const needsRecord = workflow.keepRecord && (workflow.trimTrail || earlierOf(trail))
    const loss =
      needsRecord && trail.entries.length > 0
        ? await run.watchRecord(workflow, await fetchWithRecord(client, live._id))
        : undefined
    const report = {...(await run.watch(situation)), loss}
    if (report.violation ?? report.arrival ?? loss) reports.push(report)
  })
  await run.tell(reports)
}
