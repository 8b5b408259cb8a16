import type {SanityClient} from '@sanity/client'

import type {Job} from '../../store/receipts/heartbeat'
import {checkLocale, type WorkflowLocale} from '../channels/locale'
import type {WorkflowChannel} from '../events/events'
import {requireHttpUrl} from '../http/url'
import {requireSecret, type WorkflowReviewLinkOptions} from '../review/link'
import type {WorkflowWatchdogOptions} from '../watchdog/report'

export interface WorkflowNotifierOptions {
  /** A client with a token that can read drafts and members, and write the receipts. */
  readonly client: SanityClient
  /** The workspace's address, such as `https://example.sanity.studio/news`. */
  readonly studioUrl: string
  readonly channels: readonly WorkflowChannel[]
  /** Nothing from before this is sent. Default: five minutes before the notifier's first run. */
  readonly since?: Date
  /** `false` stops `handle` from checking published documents. */
  readonly watchdog?: WorkflowWatchdogOptions | false
  /** Gives approvers whose role has `approveByLink` a link of their own, on personal channels. */
  readonly reviewLinks?: WorkflowReviewLinkOptions
  /** The language of messages, such as `de-DE`, for everyone or by recipient. Default: English. */
  readonly locale?: WorkflowLocale
}

export function checkOptions({
  client,
  studioUrl,
  channels,
  reviewLinks,
  locale,
}: WorkflowNotifierOptions): void {
  checkLocale(locale)
  if (reviewLinks) requireHttpUrl('reviewLinks.url', reviewLinks.url)
  if (reviewLinks) requireSecret(reviewLinks.secret)
  // Without one, drafts and receipts are invisible, and everything would seem to be in order.
  if (!client.config().token) throw new TypeError('The notifier needs a `client` with a token')
  requireHttpUrl('studioUrl', studioUrl)
  const names = channels.map(({name}) => name)
  const repeated = names.find((name, at) => names.indexOf(name) < at)
  if (repeated !== undefined)
    throw new TypeError(`Two channels are named "${repeated}". Give each a \`name\`.`)
}

/** What the heartbeat says of a notifier with these options. */
export function jobsOf({channels, reviewLinks}: WorkflowNotifierOptions): Job[] {
  if (channels.length === 0) return []
  return reviewLinks && channels.some(({personal}) => personal)
    ? ['messages', 'links']
    : ['messages']
}
