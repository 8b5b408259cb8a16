import {typesOf} from '../../engine/definition/vocabulary'
import type {Workflow} from '../../engine/definition/workflow'
import {DAY_MS} from '../../engine/time/days'
import {retrying} from '../../store/api/failure'
import {pagesOf} from '../../store/api/paging'
import {IS_DRAFT} from '../../store/documents/placement'
import type {Backend} from '../../store/situation/backend'
import type {ServerExaminer} from '../run/examiner'
import {hasPublisher} from './publishIfDue'

/** The history of the Free plan, and a day's margin. */
const RECENT_MS = 4 * DAY_MS

/** Those in a stage that publishes by itself, and those whose new entries have to be verified while history lasts. */
export async function* draftsToLookAt({
  backend,
}: ServerExaminer): AsyncGenerator<{_id: string; isDue: boolean}> {
  const workflows = await withPublisher(backend)
  if (workflows.length === 0) return
  const stages = workflows.flatMap((workflow) =>
    workflow.stages.filter(({autoPublish}) => autoPublish),
  )
  // A draft still has the old slug of a stage that was renamed.
  const isDue = '(status in $slugs || statuses[-1].stageKey in $keys)'
  const pages = pagesOf<{_id: string; isDue: boolean}>(backend.client, {
    filter: `_type in $types && ${IS_DRAFT} && (${isDue} || dateTime(statuses[-1].completedAt) > dateTime($recently))`,
    fields: `"isDue": ${isDue}`,
    params: {
      types: typesOf(workflows),
      slugs: stages.map(({slug}) => slug),
      keys: stages.map(({key}) => key),
      recently: new Date(Date.now() - RECENT_MS).toISOString(),
    },
    perspective: 'raw',
  })
  for await (const page of pages) yield* page
}

/** The drafts that the server may publish, and that refer to one of these documents or were sent with it. */
export async function draftsThatMayWaitFor(
  {backend}: ServerExaminer,
  ids: readonly string[],
): Promise<string[]> {
  const workflows = await withPublisher(backend)
  if (workflows.length === 0) return []
  return retrying(() =>
    backend.client.fetch<string[]>(
      `*[_type in $types && ${IS_DRAFT} && defined(status) && (references($ids) || count(statuses[sentWith in $ids]) > 0)]._id`,
      {types: typesOf(workflows), ids},
      {perspective: 'raw', tag: 'workflows.parts'},
    ),
  )
}

async function withPublisher({definitions}: Backend): Promise<Workflow[]> {
  return (await definitions()).all.flatMap(({workflow}) => workflow ?? []).filter(hasPublisher)
}
