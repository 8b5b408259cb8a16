import type {Action} from '../engine/changes/change'
import {escapeHtml} from './escapeHtml'

/** What takes no room, or turns the text after it around. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Default_Ignorable_Code_Point}\u2028\u2029]/u
/** Where such a character belongs: in white space, in a region's flag, after what it varies, and as one joiner. */
const IN_PLACE =
  /[\n\t]|\u{1f3f4}[\u{e0030}-\u{e007a}]{4,6}\u{e007f}|[\p{Emoji}\p{Ideographic}\p{Script=Mongolian}]\p{Variation_Selector}|\p{Join_Control}(?!\p{Join_Control})/u
const HIDDEN = new RegExp(`${IN_PLACE.source}|(${UNSEEN.source})`, 'gu')

function escapedWithCodes(text: string, draw: (code: string) => string): string {
  return escapeHtml(text).replace(HIDDEN, (match, hidden?: string) =>
    hidden
      ? draw(`U+${hidden.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`)
      : match,
  )
}

/** Someone's text, with nothing in it hidden and nothing in it live. */
export function shown(text: string): string {
  return escapedWithCodes(text, (code) => `<kbd>${code}</kbd>`)
}

/** `content` is HTML. The attributes' values are text, and one that is undefined is left out. */
export function tag(
  name: string,
  content: string,
  attributes: Readonly<Record<string, string | undefined>> = {},
): string {
  const given = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapedWithCodes(value, String)}"`,
  )
  const opening = `<${name}${given.join('')}>`
  return name === 'img' ? opening : `${opening}${content}</${name}>`
}

export function marked(action: Action, content: string): string {
  return action === 'kept' ? content : tag(action === 'added' ? 'ins' : 'del', content)
}

export function note(text: string): string {
  return tag('small', shown(text))
}
