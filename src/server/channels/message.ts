import {isGuest} from '../../engine/definition/roles'
import {type Refusal, REFUSALS} from '../../engine/refusal'
import {
  type Details,
  englishFor,
  fill,
  type KeyIn,
  textIn,
  withReadableTime,
} from '../../engine/wording'
import {CHANGE_WORDS} from '../../html/words'
import type {WorkflowEvent, WorkflowReminder, WorkflowViolationEvent} from '../events/events'
import {speaksForParts} from '../events/eventTypes'

export const WORDING = {
  ...CHANGE_WORDS,
  'moved': '{{actor}} moved "{{title}}" to {{stage}}',
  'approval-needed': '"{{title}}" is waiting for approval ({{stage}})',
  'confirmation-needed':
    '"{{title}}" was edited after you submitted it, and needs your confirmation',
  'confirmation-needed.escalated':
    '"{{title}}" was edited after it was submitted, and whoever submitted it has left or is away. Request changes, so that someone else can submit it',
  'approved': '{{actor}} approved "{{title}}" ({{stage}})',
  'changes-requested': '{{actor}} requested changes to "{{title}}"',
  'off-ramp': '{{actor}} moved "{{title}}" to {{stage}}',
  'override': '{{actor}} overrode the open tasks of "{{title}}"',
  'override.comments': '{{actor}} overrode the open comments on "{{title}}"',
  'link-renewed': '"{{title}}" has been edited, so here is a new link to review it',
  'with-parts': 'Its parts went together with it.',
  'missing-roles': 'It still needs approval from {{roles}}.',
  'open-threads_one': 'One comment on it is still open.',
  'open-threads_other': '{{count}} comments on it are still open.',
  'assigned': '{{actor}} assigned {{assignee}} as {{role}} on "{{title}}"',
  'published': '{{actor}} published "{{title}}"',
  'replaced':
    '{{actor}} replaced "{{title}}", so it is back in {{stage}} and has to be reviewed again',
  'bypass': '{{actor}} let "{{title}}" go live without review. Please look at it',
  'task-assigned': 'You have a task on "{{title}}" ({{stage}})',
  'publishing-needed': '"{{title}}" is approved, and needs someone to publish it',
  'approval-voided':
    '"{{title}}" was edited after {{actor}} approved it, so that approval no longer counts',
  'unpublishing-requested': '{{actor}} asks for "{{title}}" to be unpublished',
  'unpublishing-declined': '{{actor}} declined to unpublish "{{title}}"',
  'unpublished': '{{actor}} unpublished "{{title}}", as requested',
  'unpublished.anonymous': '"{{title}}" has been unpublished, as requested',
  'escalated':
    'You are getting this because too few of the people who should act on it are there. They have left the project, or are away.',
  'unverified_one': 'The review of one live document could not be verified',
  'unverified_other': 'The reviews of {{count}} live documents could not be verified',
  'unverified.why':
    "Each came with its Audit Trail, as in an import or a restore, so Sanity's history does not show who wrote the entries. If you expected that, there is nothing to do.",
  'quorum-lost_one':
    '{{stage}} in the workflow "{{title}}" needs one approval, and nobody can give it',
  'quorum-lost_other':
    '{{stage}} in the workflow "{{title}}" needs {{count}} approvals, and can get only {{possible}}',
  'quorum-lost.roles':
    'Each of its roles needs a different person, and there are too few people with the role {{roles}}.',
  'publish-failed': '"{{title}}" could not be published',
  'review': 'Review it',
  'review.language': 'en',
  'review.intro': '{{reviewer}}, this document is waiting for your approval ({{stage}}).',
  'review.submitted-by': '{{name}} submitted it.',
  'review.attachment': 'Attachment: {{name}}',
  'review.preview': 'See it on the site',
  'review.changes': 'What changed',
  'review.comments-unknown': "The team's comments could not be counted, so some may still be open.",
  'review.comments_one': 'The team has one comment that is not resolved yet.',
  'review.comments_other': 'The team has {{count}} comments that are not resolved yet.',
  'review.new': 'A new document',
  'review.fingerprint':
    'Your answer is for exactly this content, whose fingerprint is {{fingerprint}}.',
  'review.takes-down': 'This takes the page off the site when its release is published.',
  'review.no-changes': 'Nothing that needs review differs from what is published.',
  'review.parts': 'Its parts',
  'review.parts.hint':
    'These were sent for review together with it. Your answer is also for each part that is ticked.',
  'review.part.include': 'Answer for "{{title}}" too',
  'review.part.new': 'This is a new document.',
  'review.parts.unreviewed':
    'It also refers to unpublished work in {{titles}}. That has no workflow, so nobody reviews it, and your answer is not for it.',
  'review.parts.changed':
    'One of the parts has been edited or moved since you opened this page, so nothing was changed. Please read it again.',
  'review.parts.failed': 'Your answer did not count for "{{title}}". {{why}}',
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
  'review.expired.more':
    'If the document still needs your approval, the next reminder will have a new link.',
  'review.outdated': 'This link is out of date',
  'review.outdated.more':
    'The document has been edited or moved since it was sent. Nothing was changed. If it still needs your approval, you will get a new link.',
  'review.not-allowed': 'You cannot review this document',
  'review.not-allowed.more': 'Your role has changed since this link was sent. Nothing was changed.',
  'review.failed': 'That did not work',
  'review.failed.more': 'Open the link again in a moment, to see whether your answer arrived.',
  'many_one': 'One workflow update',
  'many_other': '{{count}} workflow updates',
  'many.violations_one': 'The watchdog has found a problem with one document',
  'many.violations_other': 'The watchdog has found problems with {{count}} documents',
  'violation.record-lost': 'Part of the history of "{{title}}" has been lost',
  'violation.taken-down': '"{{title}}" was taken down by someone who is not allowed to',
  'violation': '"{{title}}" is live without having passed its workflow',
  'violation.self-approval': 'They had submitted the document themselves.',
  'violation.entry': 'The entry of {{time}} in the name of {{user}} breaks the rules: {{refusal}}',
  'violation.wrong-stage': 'It is live, but in {{stage}}, which does not allow publishing.',
  'reminder_one': 'One document is waiting for you',
  'reminder_other': '{{count}} documents are waiting for you',
  'reminder.item_one': '"{{title}}" has waited one day ({{stage}})',
  'reminder.item_other': '"{{title}}" has waited {{count}} days ({{stage}})',
  'reminder.overdue_one': '"{{title}}" is overdue, and has waited one day ({{stage}})',
  'reminder.overdue_other': '"{{title}}" is overdue, and has waited {{count}} days ({{stage}})',
  'reminder.confirmation_one': '"{{title}}" has waited one day for its edits to be confirmed',
  'reminder.confirmation_other':
    '"{{title}}" has waited {{count}} days for its edits to be confirmed',
  'reminder.changes_one': '"{{title}}" has waited one day for the changes that were requested',
  'reminder.changes_other':
    '"{{title}}" has waited {{count}} days for the changes that were requested',
  'reminder.unpublishing_one':
    'The request to unpublish "{{title}}" has waited one day for an answer',
  'reminder.unpublishing_other':
    'The request to unpublish "{{title}}" has waited {{count}} days for an answer',
  'reminder.second-look_one':
    '"{{title}}" skipped its review, and has waited one day for someone to look at it',
  'reminder.second-look_other':
    '"{{title}}" skipped its review, and has waited {{count}} days for someone to look at it',
  'reminder.restart_one':
    '"{{title}}" has waited one day to be restarted, because the stage {{stage}} no longer exists',
  'reminder.restart_other':
    '"{{title}}" has waited {{count}} days to be restarted, because the stage {{stage}} no longer exists',
  'reminder.check_one': '"{{title}}" has not been checked for a day. Is it still correct?',
  'reminder.check_other':
    '"{{title}}" has not been checked for {{count}} days. Is it still correct?',
  'reminder.deadline': '"{{title}}" is not published yet ({{stage}})',
  'reminder.deadline-near': '{{item}}. It should be live by {{day}}',
  'reminder.deadline-missed': '{{item}}. It should have been live by {{day}}',
  'reminder.today': '"{{title}}" has waited less than a day ({{stage}})',
  'reminder.escalated':
    '{{item}}. Too few of the people who should act on it are there: they have left, or are away',
  'reminder.and': '{{item}}. {{more}}',
  'reminder.more_one': 'One more document is waiting.',
  'reminder.more_other': '{{count}} more documents are waiting.',
  'open': 'Open in Studio',
  'recipients': 'For: {{names}}',
} as const

type Key = KeyIn<typeof WORDING>

/**
 * Replacements for the server's words. A violation's reasons are under `refusal.<cause>`. A text with a
 * `{{count}}` can have a form for each plural of the language that `review.language` names:
 * `reminder_one`, `reminder_few`, `reminder_other`.
 */
export type WorkflowWording = Partial<
  Record<Key | `${Key}_${Intl.LDMLPluralRule}` | `refusal.${string}`, string>
>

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

export type Say = (key: Key, details?: Details) => string

export function sayIn(wording: WorkflowWording = {}): Say {
  return (key, details = {}) => word(wording, key, textIn(WORDING, key, details) ?? key, details)
}

export function wordRefusal({cause, details}: Refusal, wording: WorkflowWording = {}): string {
  return word(wording, `refusal.${cause}`, englishFor(REFUSALS[cause][1], details), details)
}

export function wordRefusals(refusals: readonly Refusal[], wording: WorkflowWording): string {
  return refusals.map((one) => wordRefusal(one, wording)).join(' ')
}

function word(wording: WorkflowWording, key: string, english: string, given: Details): string {
  const language = languageOf(wording)
  const details = withReadableTime(given, language, 'UTC')
  const own = textIn(wording, key, details, language)
  return own === undefined ? fill(english, details) : fill(own, details, language)
}

/** A tag that `Intl` cannot read gets English plurals, which is better than no message. */
function languageOf({'review.language': tag = 'en'}: WorkflowWording): string {
  try {
    return new Intl.Locale(tag).baseName
  } catch {
    return 'en'
  }
}

export function messageOf(event: WorkflowEvent, wording: WorkflowWording = {}): Message {
  const say = sayIn(wording)
  const names = event.recipients.map(({name}) => name).join(', ')
  const addressees = names ? say('recipients', {names}) : undefined

  const hasStudio = names === '' || !event.recipients.every(isGuest)

  if (event.type === 'reminder') {
    const {items, total} = event
    const lines: Line[] = items.map((item) => ({
      text: wordMissing(item, say).reduce(
        (text, more) => say('reminder.and', {item: text, more}),
        wordReminder(item, say, languageOf(wording)),
      ),
      url: item.reviewUrl ?? (hasStudio ? item.document.url : undefined),
    }))
    if (total > items.length)
      lines.push({text: say('reminder.more', {count: total - items.length})})
    return {headline: say('reminder', {count: total}), lines, addressees}
  }

  const {title, url} = event.document
  const link = {text: say('open'), url}
  if (event.type === 'quorum-lost') {
    const {stage, possible, required} = event
    return {
      headline: say('quorum-lost', {
        title,
        stage: stage.label,
        possible,
        required,
        count: required,
      }),
      lines: [
        ...(event.roles.length > 0 ? [{text: say('quorum-lost.roles', {roles: event.roles})}] : []),
        link,
      ],
      addressees,
    }
  }
  if (event.type === 'unverified') {
    const lines = event.documents.map((document) => ({text: document.title, url: document.url}))
    return {
      headline: say('unverified', {count: lines.length}),
      lines: [{text: say('unverified.why')}, ...lines],
      addressees,
    }
  }
  if (event.type === 'violation') {
    const lines = [
      ...new Set(event.breaches.map((breach) => wordBreach(breach, say, wording))),
    ].map((text) => ({text}))
    const kinds = event.breaches.map(({kind}) => kind)
    const special = (['taken-down', 'record-lost'] as const).find((kind) => kinds.includes(kind))
    return {
      headline: say(special ? `violation.${special}` : 'violation', {title}),
      lines: [...lines, link],
      addressees,
    }
  }
  const {type, actor, to, from, assignment, reason} = event
  const isOrphaned = type === 'confirmation-needed' && event.isEscalated
  const variant =
    (isOrphaned && 'confirmation-needed.escalated') ||
    (type === 'unpublished' && actor.id === '' && 'unpublished.anonymous') ||
    (event.passesComments && 'override.comments') ||
    undefined
  const headline = say(variant ?? type, {
    title,
    actor: actor.name,
    stage: to.label,
    from: from?.label ?? '',
    role: assignment?.role ?? '',
    assignee: assignment?.assignee.name ?? '',
  })
  const review = event.reviewUrl ? [{text: say('review'), url: event.reviewUrl}] : []
  const notes = [
    ...(event.isEscalated && !isOrphaned ? [say('escalated')] : []),
    ...(speaksForParts(event) ? [say('with-parts')] : []),
    ...wordMissing(event, say),
    ...(event.openThreads ? [say('open-threads', {count: event.openThreads})] : []),
  ]
  return {
    headline,
    quote: reason,
    lines: [...notes.map((text) => ({text})), ...review, ...(hasStudio ? [link] : [])],
    addressees,
  }
}

function wordMissing(
  {missingRoles: roles}: Pick<WorkflowReminder, 'missingRoles'>,
  say: Say,
): string[] {
  return roles ? [say('missing-roles', {roles})] : []
}

function wordReminder(
  {document: {title}, stage, waitsFor, days, isOverdue, isEscalated, deadline}: WorkflowReminder,
  say: Say,
  language: string,
): string {
  const isOfStage = waitsFor === 'approval' || waitsFor === 'publishing' || waitsFor === 'work'
  const ofStage = isOverdue ? 'overdue' : days > 0 ? 'item' : 'today'
  const wait = say(`reminder.${isOfStage ? ofStage : waitsFor}`, {
    title,
    stage: stage.label,
    days,
    count: days,
  })
  const item = deadline
    ? say(`reminder.deadline-${deadline.isMissed ? 'missed' : 'near'}`, {
        item: wait,
        day: new Date(deadline.day).toLocaleDateString(language, {
          dateStyle: 'full',
          timeZone: 'UTC',
        }),
      })
    : wait
  return isEscalated && waitsFor !== 'restart' ? say('reminder.escalated', {item}) : item
}

/** Several events for the same people, a line each. */
export function digestOfEvents(
  events: readonly WorkflowEvent[],
  wording: WorkflowWording = {},
): Message {
  const say = sayIn(wording)
  const messages = events.map((event) => messageOf(event, wording))
  const lines = messages.map(({headline, quote, lines: own}): Line => {
    const item = quote ? `${headline} (${quote})` : headline
    const more = own.flatMap(({text, url}) => (url ? [] : text)).join(' ')
    return {
      text: more ? say('reminder.and', {item, more}) : item,
      url: own.find(({url}) => url)?.url,
    }
  })
  const key = events.every(({type}) => type === 'violation') ? 'many.violations' : 'many'
  return {headline: say(key, {count: events.length}), lines, addressees: messages[0]?.addressees}
}

function wordBreach(
  {refusal: reason, entry, named}: WorkflowViolationEvent['breaches'][number],
  say: Say,
  wording: WorkflowWording,
): string {
  if (reason.cause === 'stage-not-publishable') return say('violation.wrong-stage', reason.details)
  // That refusal speaks to the person who tries.
  const refusal =
    reason.cause === 'self-approval' ? say('violation.self-approval') : wordRefusal(reason, wording)
  // A forgery's own words say whose name was used, and by whom.
  if (!entry || reason.cause === 'forged') return refusal
  const time = entry.completedAt
  return say('violation.entry', {time, user: named?.name ?? entry.completedBy.userId, refusal})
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
