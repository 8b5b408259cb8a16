import {digestOf} from '../content/fingerprint'
import {isRecord, recordsOf, type Unchecked, withoutFields} from '../json'
import {align} from './align'
import type {BlockRun, Inline} from './change'
import {isSpace, wordsIn} from './words'

/** A paragraph of Portable Text. */
export interface Block extends Unchecked {
  readonly children: readonly Unchecked[]
}

export interface Format {
  readonly style: string
  readonly listItem?: string
  readonly level: number
}

interface Span extends Unchecked {
  readonly text: string
  readonly marks?: readonly string[]
}

/** Other objects have `children` too, as a menu does. Nothing of a block is lost either way, so this is only for looks. */
export function isBlock(value: unknown): value is Block {
  if (!isRecord(value) || !Array.isArray(value.children)) return false
  return value.children.every(isRecord) && value.children.some(isSpan)
}

function isSpan(child: Unchecked): child is Span {
  const {_type, _key, text, marks = [], ...more} = child
  const hasMarks = Array.isArray(marks) && marks.every((mark) => typeof mark === 'string')
  return _type === 'span' && typeof text === 'string' && hasMarks && Object.keys(more).length === 0
}

export function formatOf({style, listItem, level}: Block): Format {
  const isListed = typeof listItem === 'string'
  return {
    style: typeof style === 'string' ? style : 'normal',
    listItem: isListed ? listItem : undefined,
    level: isListed && typeof level === 'number' ? level : 1,
  }
}

/** All that neither its runs nor its format say. */
export function restOf(block: Block): Unchecked {
  const format: Unchecked = {...formatOf(block), _type: 'block'}
  const said = Object.keys(format).filter((field) => block[field] === format[field])
  const inlines = inlinesOf(block)
  // An object in the text may name a mark by its key too.
  const used = inlines.some(({object}) => object?.marks)
    ? []
    : inlines.flatMap(({annotations}) => annotations)
  const {markDefs = [], ...rest} = withoutFields<Unchecked>(block, ['_key', 'children', ...said])
  const unused = Array.isArray(markDefs)
    ? markDefs.filter((mark) => !used.includes(mark))
    : markDefs
  return Array.isArray(unused) && unused.length === 0 ? rest : {...rest, markDefs: unused}
}

/** Word by word. A word with other marks, or in a link to elsewhere, is another word. */
export function blockRunsBetween(before: Block | undefined, after: Block | undefined): BlockRun[] {
  const [was = [], is = []] = [before, after].map(
    (block) =>
      block &&
      inlinesOf(block).flatMap((inline) =>
        inline.object ? inline : wordsIn(inline.text).map((text) => ({...inline, text})),
      ),
  )
  return align(
    was,
    is,
    (word) => lookOf(word) + word.text,
    ({text}) => isSpace(text),
  ).flatMap(({action, items}) => joined(items).map((inline) => ({...inline, action})))
}

function inlinesOf({children, markDefs}: Block): Inline[] {
  const defined = (key: string): Unchecked | undefined =>
    recordsOf(markDefs).find(({_key}) => _key === key)
  const inlines = children.map((child): Inline => {
    if (!isSpan(child)) return {text: '', object: child, decorators: [], annotations: []}
    const marks = [...new Set(child.marks)]
    return {
      text: child.text,
      decorators: marks.filter((mark) => !defined(mark)).sort(),
      annotations: recordsOf(marks.map(defined)),
    }
  })
  return joined(inlines.filter(({text, object}) => text !== '' || object))
}

function joined(inlines: readonly Inline[]): Inline[] {
  const all: Inline[] = []
  for (const inline of inlines) {
    const last = all.at(-1)
    if (last && !last.object && lookOf(last) === lookOf(inline))
      all[all.length - 1] = {...last, text: last.text + inline.text}
    else all.push(inline)
  }
  return all
}

/** The same for two pieces that differ at most in their text. */
function lookOf({object, decorators, annotations}: Inline): string {
  return JSON.stringify([object && identityOf(object), decorators, annotations.map(identityOf)])
}

/** The same for two objects that differ at most in their keys. */
export function identityOf(value: unknown): string {
  return digestOf(isRecord(value) ? withoutFields(value, ['_key']) : value)
}
