import {LOCALES} from '../../locales/table'
import {languageOf, loadWords, translationFor} from '../../locales/translation'
import type {WorkflowChannel, WorkflowEvent, WorkflowPerson} from '../events/events'
import type {WorkflowWording} from './message'

/**
 * A locale such as `de-DE`, for everyone or by recipient. The function is called with no recipient
 * for what is not for one person, such as a post in Slack. Default: English.
 */
export type WorkflowLocale = string | ((recipient?: WorkflowPerson) => string | undefined)

/** What a locale has to be, in words that follow "must be". */
export const KNOWN_LOCALES = `one of en-US, ${Object.keys(LOCALES).join(', ')}, or another region of one of those languages`

export function isKnownLocale(locale: string): boolean {
  const isWellFormed = /^[a-z]{2}(?:-(?:[a-z]{2}|\d{3}))?$/i.test(locale)
  return isWellFormed && (languageOf(locale) === 'en' || translationFor(locale) !== undefined)
}

export function checkLocale(locale: WorkflowLocale | undefined): void {
  if (locale === undefined || typeof locale === 'function' || isKnownLocale(locale)) return
  throw new TypeError(`${complaintAbout(locale)} For another language, give its \`wording\`.`)
}

function complaintAbout(locale: string): string {
  return `\`locale\` must be ${KNOWN_LOCALES}, not ${JSON.stringify(locale)}.`
}

/** A function's mistake shows only when a message is due, and English is better than no message. */
export function localeFor(
  option: WorkflowLocale | undefined,
  recipient?: WorkflowPerson,
): string | undefined {
  const locale = typeof option === 'function' ? option(recipient) : option
  if (!locale || isKnownLocale(locale)) return locale || undefined
  console.warn(`${complaintAbout(locale)} English is used instead.`)
  return undefined
}

/** A site's own words, laid over those of the locale. */
export async function wordingIn(
  locale: string | undefined,
  own: WorkflowWording = {},
): Promise<WorkflowWording> {
  const language = own['review.language'] ?? locale
  // Own words that name another language take nothing from this one.
  if (!locale || !language || languageOf(language) !== languageOf(locale)) return own
  const given = Object.entries(own).filter(([, text]) => text !== undefined)
  // A site's one text for every count replaces each form of the plural.
  const shipped = Object.entries(await loadWords(locale, 'server')).filter(
    ([key]) => !given.some(([stem]) => key.startsWith(`${stem}_`)),
  )
  return Object.fromEntries([...shipped, ['review.language', language], ...given])
}

/** A channel that is told, with each event, the locale of whoever reads it. */
export function withLocale(
  channel: WorkflowChannel,
  option: WorkflowLocale | undefined,
): WorkflowChannel {
  if (option === undefined) return channel
  const {name, personal, batchAfter, sendMany} = channel
  const localized = (event: WorkflowEvent): WorkflowEvent => ({
    ...event,
    locale: localeFor(option, personal ? event.recipients[0] : undefined),
  })
  return {
    name,
    personal,
    batchAfter,
    send: (event) => channel.send(localized(event)),
    sendMany: sendMany && ((events) => sendMany.call(channel, events.map(localized))),
  }
}
