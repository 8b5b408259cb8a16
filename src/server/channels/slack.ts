import type {WorkflowChannel, WorkflowEvent} from '../events/events'
import {EVENT_TYPES} from '../events/eventTypes'
import {requireHttpUrl} from '../http/url'
import {wordingIn} from './locale'
import {
  digestOfEvents,
  type Line,
  type Message,
  messageOf,
  shortened,
  type WorkflowWording,
} from './message'
import type {WorkflowDeliveryOptions} from './persist'
import {post} from './post'

export interface WorkflowSlackOptions extends WorkflowDeliveryOptions {
  /** The address of an incoming webhook. */
  readonly url: string
  /** The events to post. Default: all but those that speak to one person, such as reminders. */
  readonly types?: readonly WorkflowEvent['type'][]
  /** Other words. What is left out is in the server's `locale`. */
  readonly wording?: WorkflowWording
  /** Default: `slack`. */
  readonly name?: string
}

/** Slack refuses a message whose text is too long. */
const LONGEST_TEXT = 1400
const LINES_PER_POST = 40

/** Posts each event to the Slack channel of an incoming webhook. */
export function slackChannel(options: WorkflowSlackOptions): WorkflowChannel {
  const {types, wording, name = 'slack'} = options
  const url = requireHttpUrl('url', options.url)
  const isWanted = (event: WorkflowEvent): boolean =>
    (types ? types.includes(event.type) : !EVENT_TYPES[event.type].isPersonal) &&
    !('isMuted' in event && event.isMuted)
  const postMessage = async ({lines, ...message}: Message): Promise<void> => {
    for (let at = 0; at === 0 || at < lines.length; at += LINES_PER_POST) {
      const part = {...message, lines: lines.slice(at, at + LINES_PER_POST)}
      await post(url, JSON.stringify(payloadOf(part)), options)
    }
  }
  return {
    name,
    async send(event) {
      if (isWanted(event))
        await postMessage(messageOf(event, await wordingIn(event.locale, wording)))
    },
    async sendMany(events) {
      const wanted = events.filter(isWanted)
      if (wanted[0])
        await postMessage(digestOfEvents(wanted, await wordingIn(wanted[0].locale, wording)))
    },
  }
}

/** Rich text carries its formatting beside the text, so nothing that anyone typed is markup. */
function payloadOf({headline, quote, lines, addressees}: Message): object {
  const part = (type: string, {text, url}: Line, style?: object): object => ({
    type,
    elements: [{type: url ? 'link' : 'text', text: shortened(text, LONGEST_TEXT), url, style}],
  })
  const elements = [
    part('rich_text_section', {text: headline}, {bold: true}),
    ...(quote ? [part('rich_text_quote', {text: quote})] : []),
    ...lines.map((line) => part('rich_text_section', line)),
    ...(addressees ? [part('rich_text_section', {text: addressees}, {italic: true})] : []),
  ]
  return {
    // What a push notification shows. Here `<!channel>` would be a mention.
    text: shortened(headline, LONGEST_TEXT)
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;'),
    mrkdwn: false,
    unfurl_links: false,
    blocks: [{type: 'rich_text', elements}],
  }
}
