import {isGuest} from '../../engine/definition/roles'
import type {Breach} from '../../engine/questions/breaches'
import {type Refusal, REFUSALS} from '../../engine/refusal'
import {type Details, fill} from '../../engine/wording'
import type {WorkflowEvent} from '../events'

const WORDING = {
  'moved': '{{actor}} moved "{{title}}" to {{stage}}',
  'approval-needed': '"{{title}}" needs approval in {{stage}}',
  'confirmation-needed':
    '"{{title}}" was edited after you submitted it, and needs your confirmation',
  'approved': '{{actor}} approved "{{title}}" at the {{stage}} stage',
  'changes-requested': '{{actor}} requested changes to "{{title}}"',
  'off-ramp': '{{actor}} moved "{{title}}" to {{stage}}',
  'override': '{{actor}} overrode the open tasks of "{{title}}"',
  'assigned': '{{actor}} assigned {{assignee}} as {{role}} on "{{title}}"',
  'published': '{{actor}} published "{{title}}"',
  'replaced': '{{actor}} replaced "{{title}}", which lost its review and is back in {{stage}}',
  'bypass': '{{actor}} let "{{title}}" go live without review. Please look at it',
  'task-assigned': 'You have a task in {{stage}} on "{{title}}"',
  'publishing-needed': '"{{title}}" is approved, and needs someone to publish it',
  'approval-voided':
    '"{{title}}" was edited after {{actor}} approved it, so that approval no longer counts',
  'unpublishing-requested': '{{actor}} asks for "{{title}}" to be unpublished',
  'unpublishing-declined': '{{actor}} declined to unpublish "{{title}}"',
  'unpublished': '{{actor}} unpublished "{{title}}", as requested',
  'quorum-lost':
    'Approvals that {{stage}} needs in the workflow "{{title}}": {{required}}. People who could give them: {{possible}}',
  'publish-failed': '"{{title}}" could not be published',
  'review': 'Review it',
  'review.language': 'en',
  'review.intro': '{{reviewer}}, this needs your approval in {{stage}}.',
  'review.submitted-by': '{{name}} submitted it.',
  'review.attachment': 'Attachment: {{name}}',
  'review.preview': 'See it on the site',
  'review.changes': 'What changed',
  'review.no-changes': 'It is the same as what is published.',
  'review.reason': 'Comment, or what needs to change',
  'review.approve': 'Approve',
  'review.request-changes': 'Request changes',
  'review.unreadable': 'Your answer could not be read, or was too long. Try again.',
  'review.approved': 'Approved',
  'review.approved.more': 'Thank you. You can close this page.',
  'review.changes-requested': 'Changes requested',
  'review.changes-requested.more': 'The document has gone back to its author, with your comment.',
  'review.answered': 'You have answered already',
  'review.answered.more': 'Nothing more has been changed.',
  'review.invalid': 'This link is not valid',
  'review.invalid.more': 'Open it from the email again, and check that all of it was copied.',
  'review.expired': 'This link has expired',
  'review.expired.more': 'While the document waits for you, each reminder has a new one.',
  'review.outdated': 'This link is out of date',
  'review.outdated.more':
    'The document has been edited or moved since it was sent. Nothing was changed.',
  'review.not-allowed': 'You cannot review this document',
  'review.not-allowed.more': 'Your role has changed since this link was sent. Nothing was changed.',
  'review.failed': 'That did not work',
  'review.failed.more': 'Open the link again in a moment, to see whether your answer arrived.',
  'many': 'Workflow updates: {{count}}',
  'many.violations': 'Documents that did not pass their workflow: {{count}}',
  'violation.taken-down': '"{{title}}" was taken down by someone who may not',
  'violation': '"{{title}}" is live without having passed its workflow',
  'violation.entry': 'The entry of {{time}} by {{user}} breaks the rules: {{refusal}}',
  'violation.wrong-stage': 'It is live, but in {{stage}}, which does not allow publishing.',
  'reminder': 'Documents waiting for you: {{count}}',
  'reminder.item': '{{title}} ({{stage}}, days waiting: {{days}})',
  'reminder.overdue': '{{title}} ({{stage}}, overdue, days waiting: {{days}})',
  'reminder.more': 'And {{count}} more.',
  'open': 'Open in Studio',
  'recipients': 'For: {{names}}',
} as const

/** Replacements for the English. A violation's reasons are under `refusal.<cause>`. */
export type WorkflowWording = Partial<Record<keyof typeof WORDING | `refusal.${string}`, string>>

export interface Line {
  readonly text: string
  readonly url?: string
}

/** An event in words, and in no markup: each channel escapes it in its own way. */
export interface Message {
  readonly headline: string
  /** Someone's own words. */
  readonly quote?: string
  readonly lines: readonly Line[]
  /** Who it is meant for, where others can read it too. */
  readonly addressees?: string
}

export type Say = (key: keyof typeof WORDING, details?: Details) => string

export function sayIn(wording: WorkflowWording = {}): Say {
  return (key, details) => fill(wording[key] ?? WORDING[key], details)
}

export function wordRefusal({cause, details}: Refusal, wording: WorkflowWording = {}): string {
  return fill(wording[`refusal.${cause}`] ?? REFUSALS[cause][1], details)
}

export function messageOf(event: WorkflowEvent, wording: WorkflowWording = {}): Message {
  const say = sayIn(wording)
  const names = event.recipients.map(({name}) => name).join(', ')
  const addressees = names ? say('recipients', {names}) : undefined

  if (event.type === 'reminder') {
    const {items, total} = event
    const lines: Line[] = items.map(
      ({document: {title, url}, stage, days, isOverdue, reviewUrl}) => ({
        text: say(isOverdue ? 'reminder.overdue' : 'reminder.item', {
          title,
          stage: stage.label,
          days,
        }),
        url: reviewUrl ?? url,
      }),
    )
    if (total > items.length)
      lines.push({text: say('reminder.more', {count: total - items.length})})
    return {headline: say('reminder', {count: total}), lines, addressees}
  }

  const {title, url} = event.document
  const link = {text: say('open'), url}
  if (event.type === 'quorum-lost') {
    const {stage, possible, required} = event
    return {
      headline: say('quorum-lost', {title, stage: stage.label, possible, required}),
      lines: [link],
      addressees,
    }
  }
  if (event.type === 'violation') {
    const lines = event.breaches.map((breach) => ({text: wordBreach(breach, say, wording)}))
    const isDown = event.breaches.some(({kind}) => kind === 'taken-down')
    return {
      headline: say(isDown ? 'violation.taken-down' : 'violation', {title}),
      lines: [...lines, link],
      addressees,
    }
  }
  const {type, actor, to, from, assignment, reason} = event
  const headline = say(type, {
    title,
    actor: actor.name,
    stage: to.label,
    from: from?.label ?? '',
    role: assignment?.role ?? '',
    assignee: assignment?.assignee.name ?? '',
  })
  const review = event.reviewUrl ? [{text: say('review'), url: event.reviewUrl}] : []
  const opensStudio = !event.reviewUrl || !event.recipients.every(isGuest)
  return {headline, quote: reason, lines: [...review, ...(opensStudio ? [link] : [])], addressees}
}

const MOST_LINES = 40

/** Several events for the same people, a line each. */
export function digestOfEvents(
  events: readonly WorkflowEvent[],
  wording: WorkflowWording = {},
): Message {
  const say = sayIn(wording)
  const messages = events.slice(0, MOST_LINES).map((event) => messageOf(event, wording))
  const lines: Line[] = messages.map(({headline, quote, lines: own}) => ({
    text: quote ? `${headline} (${quote})` : headline,
    url: own.find(({url}) => url)?.url,
  }))
  if (events.length > MOST_LINES)
    lines.push({text: say('reminder.more', {count: events.length - MOST_LINES})})
  const key = events.every(({type}) => type === 'violation') ? 'many.violations' : 'many'
  return {headline: say(key, {count: events.length}), lines, addressees: messages[0]?.addressees}
}

function wordBreach({refusal: reason, entry}: Breach, say: Say, wording: WorkflowWording): string {
  if (reason.cause === 'stage-not-publishable') return say('violation.wrong-stage', reason.details)
  const refusal = wordRefusal(reason, wording)
  return entry
    ? say('violation.entry', {time: entry.completedAt, user: entry.completedBy.userId, refusal})
    : refusal
}

export function plainText({headline, quote, lines}: Message): string {
  const quoted = quote?.replace(/^/gm, '> ')
  const listed = lines.map(({text, url}) => (url ? `${text}: ${url}` : text)).join('\n')
  return [headline, quoted, listed].filter(Boolean).join('\n\n')
}

export function shortened(text: string, most: number): string {
  const characters = [...text]
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text
}
