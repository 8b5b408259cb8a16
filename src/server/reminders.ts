import {hasQuorum} from '../engine/gates/approvals'
import {DAY_MS, deadlineOf} from '../engine/questions/deadline'
import type {Workflow} from '../engine/definition/workflow'
import type {ContentDocument} from '../engine/content/document'
import {textOf} from '../engine/json'
import {situationOf} from '../engine/situation'
import {pagesOf} from '../store/paging'
import {ARRIVED_AT, placementOf} from '../store/placement'
import {awaitedBy} from './audience'
import type {WorkflowReminder, WorkflowReminderEvent} from './events'
import {documentRef, recipientsOf, type RunContext} from './context'

const MOST_ITEMS = 50
/** A version that only unpublishes its document passes no gate, so it waits for nobody. */
const IS_VERSION_IN_WORK = '_id in path("versions.**") && _system.delete != true'

export interface WorkflowReminderOptions {
  /** Also lists what has waited longer than this, overdue or not. Default: 3. */
  readonly afterDays?: number
  /** The IANA time zone in which a day begins. Default: UTC. */
  readonly timeZone?: string
}

/** Each person's digest for today. Memory holds a page of documents and the digests, no more. */
export async function digestsOf(
  context: RunContext,
  {afterDays = 3, timeZone = 'UTC'}: WorkflowReminderOptions,
): Promise<WorkflowReminderEvent[]> {
  if (!(afterDays >= 0)) throw new TypeError(`\`afterDays\` must be 0 or more, not ${afterDays}`)
  const today = new Intl.DateTimeFormat('sv', {timeZone}).format(context.now)
  const people = await context.people()
  const digests = new Map<string, {items: WorkflowReminder[]; total: number}>()

  for (const {workflow} of (await context.backend.definitions()).all) {
    if (!workflow) continue
    for await (const [item, userIds] of waitingIn(context, workflow, afterDays)) {
      for (const userId of new Set(userIds)) {
        const {items = [], total = 0} = digests.get(userId) ?? {}
        digests.set(userId, {
          items: [...items, item].sort(byUrgency).slice(0, MOST_ITEMS),
          total: total + 1,
        })
      }
    }
  }
  return [...digests]
    .map(([userId, digest]) => ({
      type: 'reminder' as const,
      id: `${userId}/${today}/reminder`,
      recipients: recipientsOf(people, [userId]),
      ...digest,
    }))
    .filter(({recipients}) => recipients.length > 0)
}

function byUrgency(a: WorkflowReminder, b: WorkflowReminder): number {
  return Number(b.isOverdue) - Number(a.isOverdue) || b.days - a.days
}

async function* waitingIn(
  context: RunContext,
  workflow: Workflow,
  afterDays: number,
): AsyncGenerator<[WorkflowReminder, userIds: string[]]> {
  const {backend, now} = context
  const definitions = await backend.definitions()
  const people = await context.people()
  const {governed, settled, params} = placementOf(definitions, workflow)
  const soonest = Math.min(afterDays, ...workflow.stages.map(({dueInDays = Infinity}) => dueInDays))
  if (soonest === Infinity) return

  const filter = `${governed} && !${settled} && dateTime(${ARRIVED_AT}) < dateTime($cutoff)`
  const query = {
    fields: `..., "_arrivedAt": ${ARRIVED_AT}`,
    params: {...params, cutoff: new Date(now - soonest * DAY_MS).toISOString()},
    pageSize: 100,
  }
  const scans = [
    {...query, filter, perspective: 'drafts'},
    {...query, filter: `${filter} && ${IS_VERSION_IN_WORK}`, perspective: 'raw'},
  ] as const

  for (const scan of scans) {
    for await (const page of pagesOf<ContentDocument>(backend.client, scan)) {
      for (const document of page) {
        const situation = situationOf(workflow, {document}, {})
        const stage = situation.position.place
        if (stage?.kind !== 'stage' || !stage.notifies) continue
        const since = Date.parse(textOf(document._arrivedAt) ?? '')
        const isOverdue = now > (deadlineOf(stage, since) ?? Infinity)
        // A version that may be published is waiting for its release, not for a person.
        const awaitsRelease =
          scan.perspective === 'raw' && stage.publishable && hasQuorum(situation, stage)
        if (awaitsRelease || (!isOverdue && now - since <= afterDays * DAY_MS)) continue
        const item = {
          document: documentRef(context, document),
          stage: {slug: stage.slug, label: stage.label},
          days: Math.floor((now - since) / DAY_MS),
          isOverdue,
        }
        yield [item, awaitedBy(situation, stage, people)]
      }
    }
  }
}
