import {sha256} from '@noble/hashes/sha2.js'
import {utf8ToBytes} from '@noble/hashes/utils.js'

import {type Attachment, isWebLink} from '../../engine/trail/entry'
import {escapeHtml} from '../../html/escapeHtml'
import {CHANGES_STYLE} from '../../html/style'
import type {Say} from '../channels/message'

const STYLE = `
:root{color-scheme:light dark;background:Canvas;color:CanvasText;font:17px/1.5 system-ui,sans-serif}
body{margin:0 auto;padding:16px;max-width:42rem;overflow-wrap:anywhere}
h1{font-size:1.5rem;line-height:1.25}h2{font-size:1.1rem;margin-top:2rem}
main>blockquote{margin:0;padding-left:1rem;border-left:3px solid #8888;white-space:pre-wrap}
form{margin-top:2rem;border-top:1px solid #8885}footer{margin-top:2rem;font-size:.8rem}
main>article{margin-top:1rem;padding:0 1rem;border:1px solid #8885;border-radius:6px}main>article>h2{margin-top:1rem}
[type=checkbox]{width:1.25rem;height:1.25rem;margin:0 .25rem 0 0;vertical-align:-.25rem}
textarea{box-sizing:border-box;width:100%;font:inherit}
button{margin:12px 8px 0 0;padding:12px 20px;border:1px solid;border-radius:6px;font:inherit}
[value=approve]{background:#166534;border-color:#166534;color:#fff}${CHANGES_STYLE}`

const STYLE_HASH = Buffer.from(sha256(utf8ToBytes(STYLE))).toString('base64')

function headersFor(pictureOrigin = "'none'"): Record<string, string> {
  return {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; img-src ${pictureOrigin}; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'x-robots-tag': 'noindex',
  }
}

function page(
  say: Say,
  status: number,
  title: string,
  body: readonly (string | undefined | false)[],
  pictureOrigin?: string,
): Response {
  const html = `<!doctype html>
<html lang="${escapeHtml(say('review.language'))}"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title><style>${STYLE}</style>
<main><h1>${escapeHtml(title)}</h1>
${body.filter(Boolean).join('\n')}</main></html>`
  return new Response(html, {status, headers: headersFor(pictureOrigin)})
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
export function endingPage(say: Say, ending: Ending, warnings: readonly string[] = []): Response {
  return page(say, STATUS[ending], say(`review.${ending}`), [
    ...warnings.map((warning) => `<p role="alert"><strong>${escapeHtml(warning)}</strong></p>`),
    `<p>${escapeHtml(say(`review.${ending}.more`))}</p>`,
  ])
}

export interface ShownPart extends Pick<ReviewPage, 'title' | 'changes' | 'isNew' | 'comments'> {
  readonly seen: string
  readonly isTicked: boolean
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
  /** As HTML. Absent if there are none. */
  readonly changes?: string
  readonly isNew: boolean
  /** It is a version that only unpublishes its page. */
  readonly takesDown: boolean
  readonly pictureOrigin: string
  readonly fingerprint: string
  /** What Studio's comments on the document come to, in words. */
  readonly comments?: string
  /** Those that the answer can be for as well. */
  readonly parts: readonly ShownPart[]
  /** What there is to say of its other parts. */
  readonly otherParts?: string
  /** Why the last answer was not taken, and what was typed with it. */
  readonly objection?: {readonly message: string; readonly reason: string}
}

export function reviewPage(say: Say, shown: ReviewPage): Response {
  const {title, stage, reviewer, submission, previewUrl, changes, comments, objection} = shown
  const text: Say = (key, details) => escapeHtml(say(key, details))
  const link = (url: unknown, label: string): string | undefined =>
    isWebLink(url)
      ? `<p><a href="${escapeHtml(url)}" rel="noreferrer">${escapeHtml(label)}</a></p>`
      : undefined
  const {by, note, attachment} = submission ?? {}
  return page(
    say,
    objection ? 422 : 200,
    title,
    [
      `<p>${text('review.intro', {reviewer, stage})} ${by ? text('review.submitted-by', {name: by}) : ''}</p>`,
      objection && `<p role="alert"><strong>${escapeHtml(objection.message)}</strong></p>`,
      note && `<blockquote>${escapeHtml(note)}</blockquote>`,
      attachment &&
        link(attachment.url, say('review.attachment', {name: attachment.name ?? attachment.url})),
      link(previewUrl, say('review.preview')),
      comments && `<p>${escapeHtml(comments)}</p>`,
      `<h2>${text(shown.isNew ? 'review.new' : 'review.changes')}</h2>`,
      shown.takesDown && `<p>${text('review.takes-down')}</p>`,
      changes ?? (!shown.takesDown && `<p>${text('review.no-changes')}</p>`),
      shown.parts.length > 0 &&
        `<h2>${text('review.parts')}</h2><p>${text('review.parts.hint')}</p>`,
      ...shown.parts.map((part) => drawPart(text, part)),
      shown.otherParts && `<p>${escapeHtml(shown.otherParts)}</p>`,
      `<form id="answer" method="post"><p><label>${text('review.reason')}<textarea name="reason" rows="3">${escapeHtml(objection?.reason ?? '')}</textarea></label></p>`,
      `<button name="answer" value="approve">${text('review.approve')}</button><button name="answer" value="changes">${text('review.request-changes')}</button></form>`,
      `<footer>${text('review.fingerprint', {fingerprint: shown.fingerprint})}</footer>`,
    ],
    shown.pictureOrigin,
  )
}

function drawPart(text: Say, {title, changes, isNew, comments, seen, isTicked}: ShownPart): string {
  const box = `<input type="checkbox" form="answer" name="part" value="${escapeHtml(seen)}"${isTicked ? ' checked' : ''}>`
  return [
    `<article><h2>${escapeHtml(title)}</h2>`,
    isNew && `<p>${text('review.part.new')}</p>`,
    comments && `<p>${escapeHtml(comments)}</p>`,
    changes ?? `<p>${text('review.no-changes')}</p>`,
    `<p><label>${box} ${text('review.part.include', {title})}</label></p></article>`,
  ]
    .filter(Boolean)
    .join('\n')
}
