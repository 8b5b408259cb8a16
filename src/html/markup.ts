import type {Action} from '../engine/changes/change'
import {escapeHtml} from './escapeHtml'

/** What takes no room, or turns the text after it around. Joiners and selectors belong to their characters. */
const UNSEEN = /(?!\u200c|\u200d|[\n\t\u{e0020}-\u{e007f}])[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu

function codeOf(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
}

/** Someone's text, with nothing in it hidden and nothing in it live. */
export function shown(text: string): string {
  return escapeHtml(text).replace(UNSEEN, (character) => `<kbd>${codeOf(character)}</kbd>`)
}

/** `content` is HTML. The attributes' values are text, and one that is undefined is left out. */
export function tag(
  name: string,
  content: string,
  attributes: Readonly<Record<string, string | undefined>> = {},
): string {
  const given = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeHtml(value).replace(UNSEEN, codeOf)}"`,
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
