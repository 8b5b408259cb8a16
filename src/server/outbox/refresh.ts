import {getVersionId} from '@sanity/client/csm'

import {retrying} from '../../store/api/failure'
import {fetchCopies} from '../../store/documents/subject'
import type {WorkflowEvent} from '../events/events'
import {isPerishable} from '../events/eventTypes'
import type {RunContext} from '../run/context'
import {outboxOf} from './outboxOf'

/** What messages that have waited for their digest would say now. Those that are no longer true are left out. */
export async function refresh(
  context: RunContext,
  events: readonly WorkflowEvent[],
): Promise<WorkflowEvent[]> {
  // A release brings these by the hundred, and each is true for as long as its page is live.
  const published = events.flatMap((event) => (event.type === 'published' ? event.document.id : []))
  const {found: live} = await retrying(() => fetchCopies(context.backend.client, published))
  const fresh: WorkflowEvent[] = []
  for (const event of events) {
    const now =
      event.type === 'published'
        ? live.has(event.document.id) && event
        : await refreshOne(context, event)
    if (now) fresh.push(now)
  }
  return fresh
}

async function refreshOne(
  context: RunContext,
  event: WorkflowEvent,
): Promise<WorkflowEvent | undefined> {
  if (event.type === 'reminder' || !isPerishable(event)) return event
  const {id, release} = event.document
  const {outbox, exists} = await outboxOf(
    context,
    release ? getVersionId(id, release) : id,
    async () => 0,
  )
  if (!exists && event.type !== 'unpublished') return undefined
  const recipient = event.recipients[0]?.id
  for (const [name, events] of outbox) {
    // An event's id has the key of its entry, and so has the name of that entry's command.
    if (!event.id.includes(name.replace(/-\d+(?:\/voided)?$/, ''))) continue
    const now = (await events()).find((other) => other.id === event.id)
    if (now?.recipients.some((person) => person.id === recipient))
      return {...now, recipients: event.recipients}
  }
  return undefined
}
