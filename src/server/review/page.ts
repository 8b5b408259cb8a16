import {sha256} from '@noble/hashes/sha2.js'
import {utf8ToBytes} from '@noble/hashes/utils.js'

import {type Attachment, isWebLink} from '../../engine/trail/entry'
import type {Say} from '../channels/message'
import {escapeHtml} from '../escapeHtml'
import type {TextChange} from './textChanges'

const STYLE = `
:root{color-scheme:light dark;font:17px/1.5 system-ui,sans-serif}
body{margin:0 auto;padding:16px;max-width:42rem;overflow-wrap:anywhere}
h1{font-size:1.5rem;line-height:1.25}h2{font-size:1.1rem;margin-top:2rem}h3{font-size:.85rem;margin-bottom:0}
blockquote{margin:0;padding-left:1rem;border-left:3px solid #8888}blockquote,.change{white-space:pre-wrap}.change{margin-top:0}
ins{background:#16a34a44;text-decoration:none}del{background:#dc262633}
textarea{box-sizing:border-box;width:100%;font:inherit}
button{margin:12px 8px 0 0;padding:12px 20px;border:1px solid;border-radius:6px;font:inherit}
[value=approve]{background:#166534;border-color:#166534;color:#fff}`

const STYLE_HASH = Buffer.from(sha256(utf8ToBytes(STYLE))).toString('base64')

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'x-robots-tag': 'noindex',
}

function page(
  say: Say,
  status: number,
  title: string,
  body: readonly (string | undefined)[],
): Response {
  const html = `<!doctype html>
<html lang="${escapeHtml(say('review.language'))}"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title><style>${STYLE}</style>
<main><h1>${escapeHtml(title)}</h1>
${body.filter(Boolean).join('\n')}</main></html>`
  return new Response(html, {status, headers: HEADERS})
}

export type Ending =
  | 'invalid'
  | 'expired'
  | 'outdated'
  | 'not-allowed'
  | 'answered'
  | 'approved'
  | 'changes-requested'
  | 'failed'

const STATUS: Record<Ending, number> = {
  'invalid': 400,
  'expired': 410,
  'outdated': 409,
  'not-allowed': 403,
  'answered': 200,
  'approved': 200,
  'changes-requested': 200,
  'failed': 500,
}

/** A page that says one thing, and offers nothing. */
export function endingPage(say: Say, ending: Ending): Response {
  return page(say, STATUS[ending], say(`review.${ending}`), [
    `<p>${escapeHtml(say(`review.${ending}.more`))}</p>`,
  ])
}

export interface ReviewPage {
  readonly title: string
  readonly stage: string
  readonly reviewer: string
  readonly submission?: {
    readonly by: string
    readonly note?: string
    readonly attachment?: Attachment
  }
  readonly previewUrl?: string
  readonly changes: readonly TextChange[]
  /** Why the last answer was not taken, and what was typed with it. */
  readonly objection?: {readonly message: string; readonly reason: string}
}

const TAGS = {added: 'ins', removed: 'del', unchanged: 'span'} as const

export function reviewPage(
  say: Say,
  {title, stage, reviewer, submission, previewUrl, changes, objection}: ReviewPage,
): Response {
  const text: Say = (key, details) => escapeHtml(say(key, details))
  const link = (url: unknown, label: string): string | undefined =>
    isWebLink(url)
      ? `<p><a href="${escapeHtml(url)}" rel="noreferrer">${escapeHtml(label)}</a></p>`
      : undefined
  const {by, note, attachment} = submission ?? {}
  return page(say, objection ? 422 : 200, title, [
    `<p>${text('review.intro', {reviewer, stage})} ${by ? text('review.submitted-by', {name: by}) : ''}</p>`,
    objection && `<p role="alert"><strong>${escapeHtml(objection.message)}</strong></p>`,
    note && `<blockquote>${escapeHtml(note)}</blockquote>`,
    attachment &&
      link(attachment.url, say('review.attachment', {name: attachment.name ?? attachment.url})),
    link(previewUrl, say('review.preview')),
    `<h2>${text('review.changes')}</h2>`,
    ...changes.map(({field, runs}) => {
      const marked = runs.map(
        ({action, text: run}) => `<${TAGS[action]}>${escapeHtml(run)}</${TAGS[action]}>`,
      )
      return `<h3>${escapeHtml(field)}</h3><p class="change">${marked.join('')}</p>`
    }),
    changes.length > 0 ? undefined : `<p>${text('review.no-changes')}</p>`,
    `<form method="post"><p><label>${text('review.reason')}<textarea name="reason" rows="3">${escapeHtml(objection?.reason ?? '')}</textarea></label></p>`,
    `<button name="answer" value="approve">${text('review.approve')}</button><button name="answer" value="changes">${text('review.request-changes')}</button></form>`,
  ])
}
