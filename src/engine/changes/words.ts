import {align} from './align'
import type {Run} from './change'

const WORDS = new Intl.Segmenter('en', {granularity: 'word'})

/** Text in the pieces that a change is marked by. No piece cuts through a character, or a web address. */
export function wordsIn(text: string): string[] {
  // The segmenter's time grows with the square of its input, so it gets a word at a time.
  return text.split(/(?<= )(?=[\p{L}\p{N}])/u).flatMap((part) => {
    const [, address, rest = part] = /^(https?:\/\/[!-~]+)( *)$/.exec(part) ?? []
    return [...(address ? [address] : []), ...[...WORDS.segment(rest)].map(({segment}) => segment)]
  })
}

export function isSpace(word: string): boolean {
  return word === ' '
}

export function runsBetween(before: string, after: string): Run[] {
  return align(wordsIn(before), wordsIn(after), String, isSpace).map(({action, items}) => ({
    action,
    text: items.join(''),
  }))
}
