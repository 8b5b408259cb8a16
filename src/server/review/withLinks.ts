import type {SanityClient} from '@sanity/client'

import {DAY_MS} from '../../engine/time/days'
import type {WorkflowChannel, WorkflowEvent, WorkflowReview} from '../events/events'
import {tokenOf, type WorkflowReviewLinkOptions} from './link'
import {noteLinks} from './renewals'

/** A personal channel that gets each recipient's own link, at the last moment: it is stored and reported nowhere. */
export function withLinks(
  channel: WorkflowChannel,
  client: SanityClient,
  links: WorkflowReviewLinkOptions | undefined,
): WorkflowChannel {
  if (!links || !channel.personal) return channel
  const signed = async (
    events: readonly WorkflowEvent[],
    send: (events: WorkflowEvent[]) => unknown,
  ): Promise<void> => {
    const userId = events[0]?.recipients[0]?.id ?? ''
    const reviews: WorkflowReview[] = []
    const linked = <Holder extends object>(
      holder: Holder & {readonly review?: WorkflowReview},
    ): Holder => {
      if (!holder.review?.userIds.includes(userId)) return holder
      reviews.push(holder.review)
      const url = new URL(links.url)
      const expiresAt = Date.now() + (links.expiresInDays ?? 7) * DAY_MS
      url.searchParams.set(
        'token',
        tokenOf(client, links.secret, {...holder.review, userId, expiresAt}),
      )
      return {...holder, reviewUrl: url.href}
    }
    await send(
      events.map((event) =>
        event.type === 'reminder' ? {...event, items: event.items.map(linked)} : linked(event),
      ),
    )
    await noteLinks(client, userId, reviews)
  }
  const {name, batchAfter, sendMany} = channel
  return {
    name,
    batchAfter,
    personal: true,
    send: (event) => signed([event], ([one = event]) => channel.send(one)),
    sendMany: sendMany && ((events) => signed(events, (all) => sendMany.call(channel, all))),
  }
}
