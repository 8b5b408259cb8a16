import type {WorkflowChannel, WorkflowEvent} from '../events'
import {requireHttpUrl} from '../url'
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
  readonly wording?: WorkflowWording
  /** Default: `slack`. */
  readonly name?: string
}

const PERSONAL: readonly WorkflowEvent['type'][] = [
  'reminder',
  'task-assigned',
  'confirmation-needed',
]
/** Slack refuses a message whose text is too long. */
const LONGEST_TEXT = 1400

/** Posts each event to the Slack channel of an incoming webhook. */
export function slackChannel(options: WorkflowSlackOptions): WorkflowChannel {
  const {types, wording, name = 'slack'} = options
  const url = requireHttpUrl('url', options.url)
  const isWanted = (event: WorkflowEvent): boolean =>
    (types ? types.includes(event.type) : !PERSONAL.includes(event.type)) &&
    !('isMuted' in event && event.isMuted)
  const postMessage = (message: Message): Promise<void> =>
    post(url, JSON.stringify(payloadOf(message)), options)
  return {
    name,
    send: async (event) => (isWanted(event) ? postMessage(messageOf(event, wording)) : undefined),
    sendMany: async (events) =>
      events.some(isWanted)
        ? postMessage(digestOfEvents(events.filter(isWanted), wording))
        : undefined,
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
