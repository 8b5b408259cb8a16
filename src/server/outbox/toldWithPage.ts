import type {Outbox} from '../delivery/deliver'
import type {WorkflowEvent, WorkflowTrailEvent} from '../events/events'
import {EVENT_TYPES, isPerishable} from '../events/eventTypes'

/** A page's command comes first, and those of its parts follow within this. */
const SAME_CLICK_MS = 10 * 60_000

/** Leaves out of a part's messages whoever hears the same of its page, so that one click is one message. */
export function withoutWhatPageTells(
  outbox: Outbox,
  outboxOfPage: (pageId: string, release?: string) => Promise<Outbox>,
): Outbox {
  return new Map(
    [...outbox].map(([name, eventsOf]) => [
      name,
      async () => {
        const events = await eventsOf()
        const own = events.filter(isTrailEvent)
        const [first] = own
        if (!first?.sentWith || first.sentWith === first.document.id) return events
        const ofPage = await outboxOfPage(first.sentWith, first.document.release)
        const told = (await Promise.all([...ofPage.values()].map(async (make) => make())))
          .flat()
          .filter(isTrailEvent)
          .filter((event) => isOfSameClick(event, first))
        return own.map((event) => lessThoseTold(event, own, told))
      },
    ]),
  )
}

function isTrailEvent(event: WorkflowEvent): event is WorkflowTrailEvent {
  return 'actor' in event
}

function isOfSameClick(ofPage: WorkflowTrailEvent, ofPart: WorkflowTrailEvent): boolean {
  const later = Date.parse(ofPart.at) - Date.parse(ofPage.at)
  return (
    ofPage.sentWith === ofPart.sentWith &&
    ofPage.actor.id === ofPart.actor.id &&
    !ofPage.isMuted &&
    later >= 0 &&
    later < SAME_CLICK_MS
  )
}

/** A person gets only the first of a command's events that is for them, so that is the one that has to be covered. */
function lessThoseTold(
  event: WorkflowTrailEvent,
  own: readonly WorkflowTrailEvent[],
  told: readonly WorkflowTrailEvent[],
): WorkflowTrailEvent {
  const recipients = event.recipients.filter(({id}) => {
    const first = own.find((one) => isFor(one, id)) ?? event
    return !told.some((ofPage) => covers(ofPage, first, id))
  })
  const isRepeat = recipients.length === 0 && told.some(({type}) => type === event.type)
  return {...event, recipients, isMuted: event.isMuted || isRepeat}
}

function covers(ofPage: WorkflowTrailEvent, ofPart: WorkflowTrailEvent, userId: string): boolean {
  const hasLink = ({review}: WorkflowTrailEvent): boolean =>
    review?.userIds.includes(userId) ?? false
  return (
    isFor(ofPage, userId) &&
    !EVENT_TYPES[ofPart.type].isAlwaysTold &&
    // A part's task is work of its own, which nothing on the page shows.
    ofPart.type !== 'task-assigned' &&
    (ofPage.type === ofPart.type || !isPerishable(ofPart)) &&
    (hasLink(ofPage) || !hasLink(ofPart))
  )
}

function isFor({recipients}: WorkflowTrailEvent, userId: string): boolean {
  return recipients.some(({id}) => id === userId)
}
