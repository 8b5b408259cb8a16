import {hash} from '../../engine/content/fingerprint'
import {escapeHtml} from '../../html/escapeHtml'
import {errorMessage} from '../../store/api/apiError'
import type {WorkflowChannel, WorkflowEvent, WorkflowPerson} from '../events/events'
import {wordingIn} from './locale'
import {
  digestOfEvents,
  type Message,
  messageOf,
  plainText,
  shortened,
  type WorkflowWording,
} from './message'
import {DEFAULT_TIMEOUT_MS, PassingFailure, persist, type WorkflowDeliveryOptions} from './persist'

interface Mail {
  from: string
  to: {name: string; address: string}
  subject: string
  text: string
  html: string
  messageId: string
  headers: Record<string, string>
}

export interface WorkflowEmailOptions extends WorkflowDeliveryOptions {
  /** What nodemailer's `createTransport` returns. */
  readonly transport: {sendMail(mail: Mail): Promise<unknown>}
  readonly from: string
  /** Other words, for everyone or by recipient. What is left out is in the server's `locale`. */
  readonly wording?: WorkflowWording | ((recipient: WorkflowPerson) => WorkflowWording | undefined)
  /** After this many emails to a person in ten minutes, the rest wait for one digest from the next `catchUp`. */
  readonly batchAfter?: number
  /** Default: `email`. */
  readonly name?: string
}

const LONGEST_SUBJECT = 200

/** Mails each recipient, in HTML and in plain text. */
export function emailChannel(options: WorkflowEmailOptions): WorkflowChannel {
  const {from, wording, batchAfter, name = 'email'} = options
  if (batchAfter !== undefined && !(Number.isInteger(batchAfter) && batchAfter >= 0)) {
    throw new TypeError(`\`batchAfter\` must be a whole number, 0 or more, not ${batchAfter}`)
  }
  const mailAll = async (
    events: readonly WorkflowEvent[],
    word: (wording?: WorkflowWording) => Message,
  ): Promise<void> => {
    for (const person of events[0]?.recipients ?? []) {
      if (!person.email)
        throw new Error(`Sanity gives no email address for ${person.name} (${person.id})`)
      const own = typeof wording === 'function' ? wording(person) : wording
      const message = word(await wordingIn(events[0]?.locale, own))
      const mail = {
        from,
        to: {name: oneLine(person.name), address: person.email},
        subject: shortened(oneLine(message.headline), LONGEST_SUBJECT),
        text: plainText(message),
        html: htmlOf(message),
        // Many mail systems drop a second message with the same id.
        messageId: `<${hash(`${events.map(({id}) => id)}/${person.id}`)}@workflows.invalid>`,
        headers: {'Auto-Submitted': 'auto-generated'},
      }
      await persist(() => sendMail(options, mail), options)
    }
  }
  return {
    name,
    personal: true,
    batchAfter,
    send: (event) => mailAll([event], (words) => messageOf(event, words)),
    sendMany: (events) => mailAll(events, (words) => digestOfEvents(events, words)),
  }
}

async function sendMail(
  {transport, timeoutMs = DEFAULT_TIMEOUT_MS}: WorkflowEmailOptions,
  mail: Mail,
): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined
  // Not tried again in this run: a transport cannot be stopped, and the mail may yet go out.
  const timeout = new Promise((_resolve, reject) => {
    timer = setTimeout(
      () => reject(new Error(`The mail server did not answer in ${timeoutMs} ms`)),
      timeoutMs,
    )
  })
  const sending = transport.sendMail(mail).catch((cause: unknown) => {
    // In SMTP, 5xx is final and 4xx means "later". A server that puts off one address is not down.
    const {responseCode, command} = Object(cause)
    const isAnswer = Number(responseCode) >= 500 || (command === 'RCPT TO' && responseCode !== 421)
    throw isAnswer ? cause : new PassingFailure(errorMessage(cause), undefined, {cause})
  })
  await Promise.race([sending, timeout]).finally(() => clearTimeout(timer))
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim()
}

function htmlOf({headline, quote, lines}: Message): string {
  const quoted =
    quote &&
    `<blockquote style="margin:16px 0;padding:4px 16px;border-left:3px solid #bbbdc9">${escapeHtml(quote).replace(/\r?\n/g, '<br>')}</blockquote>`
  const listed = lines.map(
    ({text, url}) =>
      `<p>${url ? `<a href="${escapeHtml(url)}">${escapeHtml(text)}</a>` : escapeHtml(text)}</p>`,
  )
  const body = [`<p><strong>${escapeHtml(headline)}</strong></p>`, quoted ?? '', ...listed].join(
    '\n',
  )
  return `<!doctype html>\n<html><body style="font:15px/1.5 system-ui,sans-serif">\n${body}\n</body></html>`
}
