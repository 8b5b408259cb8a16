import {getVersionFromId} from '@sanity/client/csm'

import type {Stage} from '../engine/definition/workflow'
import {hasQuorum} from '../engine/gates/approvals'
import {needsConfirming} from '../engine/gates/confirmation'
import {DAY_MS, deadlineOf} from '../engine/questions/deadline'
import type {Situation} from '../engine/situation'
import {isArrival} from '../engine/trail/entry'
import {awaitedBy} from './audience'
import {documentRef, recipientsOf, type RunContext} from './context'
import type {WorkflowReminder, WorkflowReminderEvent} from './events'
import {workInProgress} from './workInProgress'

const MOST_ITEMS = 50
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

  for await (const situation of workInProgress(context)) {
    const waiting = waitingOf(context, situation, afterDays)
    if (!waiting) continue
    for (const userId of new Set(awaitedBy(situation, waiting.stage, people))) {
      const {items = [], total = 0} = digests.get(userId) ?? {}
      digests.set(userId, {
        items: [...items, waiting.item].sort(byUrgency).slice(0, MOST_ITEMS),
        total: total + 1,
      })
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

function waitingOf(
  context: RunContext,
  situation: Situation,
  afterDays: number,
): {stage: Stage; item: WorkflowReminder} | undefined {
  const {now} = context
  const {document, position, trail} = situation
  const stage = position.place
  if (stage?.kind !== 'stage' || !stage.notifies) return undefined
  const since = Date.parse(
    trail.entries.findLast(isArrival)?.completedAt ?? String(document._createdAt),
  )
  const isOverdue = now > (deadlineOf(stage, since) ?? Infinity)
  // A version that may be published is waiting for its release, not for a person.
  const awaitsRelease =
    getVersionFromId(document._id) &&
    stage.publishable &&
    hasQuorum(situation, stage) &&
    !needsConfirming(situation, stage)
  if (awaitsRelease || !(isOverdue || now - since > afterDays * DAY_MS)) return undefined
  const days = Math.floor((now - since) / DAY_MS)
  const item = {
    document: documentRef(context, document),
    stage: {slug: stage.slug, label: stage.label},
    days,
    isOverdue,
  }
  return {stage, item}
}
