import {type PortableTextComponents, toHTML} from '@portabletext/to-html'

import {formatOf, isBlock} from '../engine/changes/block'
import type {Change, ItemChange} from '../engine/changes/change'
import {titleOf} from '../engine/content/title'
import {isRecord, textOf, type Unchecked} from '../engine/json'
import {drawBlock, type DrawnBlock, type DrawnMark} from './drawBlock'
import {actionOf, type Drawing, markOf} from './drawing'
import {note, shown, tag} from './markup'
import {labelOf} from './words'

/** Fewer unchanged items in a row than this are not worth folding away. */
const FOLDS_FROM = 3
const GIST = {texts: 6, length: 40}

/** Rich text as text, and any other items one under another. Long stretches with no change are folded. */
export function drawList(drawing: Drawing, items: readonly ItemChange[]): string {
  const isQuiet = (at: number): boolean =>
    [at - 1, at, at + 1].every((near) => !items[near]?.change && !items[near]?.movedFrom)
  // A list that was cut in two would be numbered from 1 again.
  const isListed = ({value}: ItemChange): boolean =>
    isBlock(value) && formatOf(value).listItem !== undefined
  const stretches: {isQuiet: boolean; items: ItemChange[]}[] = []
  for (const [at, item] of items.entries()) {
    const last = stretches.at(-1)
    const quiet = isQuiet(at) && !isListed(item)
    if (last?.isQuiet === quiet) last.items.push(item)
    else stretches.push({isQuiet: quiet, items: [item]})
  }
  const drawn = stretches.map((stretch) => {
    const [html, count] = [drawStretch(drawing, stretch.items), stretch.items.length]
    const summary = tag('summary', shown(drawing.say('change.unchanged', {count})))
    return stretch.isQuiet && count >= FOLDS_FROM ? tag('details', summary + html) : html
  })
  return tag('div', drawn.join(''), {class: 'list'})
}

type Drawn = DrawnBlock & {readonly state?: string; readonly trueLevel: number}

const COMPONENTS: PortableTextComponents = {
  escapeHTML: shown,
  hardBreak: false,
  types: {html: ({value}) => value.html},
  marks: {
    drawn: ({value, children}) => Object(value satisfies DrawnMark | undefined).wrap(children),
  },
  block({value, children = ''}) {
    const {element, beneath, state}: Drawn = Object(value)
    return tag('div', tag(element, children) + beneath, {class: state})
  },
  listItem({value, children = ''}) {
    const {element, beneath, state, trueLevel}: Drawn = Object(value)
    const text = element === 'p' ? children : tag(element, children)
    return tag('li', text + beneath, {'class': state, 'aria-level': String(trueLevel)})
  },
}

function drawStretch(drawing: Drawing, items: readonly ItemChange[]): string {
  let level = 0
  const nodes = items.map((item) => {
    const {value, change} = item
    if (!isBlock(value) || change?.kind === 'replaced') {
      level = 0
      return {_type: 'html', html: drawItem(drawing, item)}
    }
    const format = formatOf(value)
    const block = drawBlock(drawing, value, change)
    // The library can only nest one level at a time.
    level =
      format.listItem === undefined ? 0 : Math.max(1, Math.min(Math.floor(format.level), level + 1))
    return {
      ...block,
      ...(level > 0 && {level, listItem: format.listItem === 'number' ? 'number' : 'bullet'}),
      beneath: movedNote(drawing, item) + block.beneath,
      state: stateOf(drawing, item),
      trueLevel: format.level,
    }
  })
  return toHTML(nodes, {components: COMPONENTS, onMissingComponent: false})
}

function drawItem(drawing: Drawing, item: ItemChange): string {
  const {value, position, change} = item
  const state = stateOf(drawing, item)
  const {_type, _key, ...fields} = isRecord(value) ? value : {}
  const isWhole = change && actionOf(change) !== 'kept'
  const names = [
    drawing.say('change.item', {position}),
    !isWhole && textOf(_type) && labelOf(drawing.say, String(_type)),
    // Some keys mean something, as a translation's does.
    typeof _key === 'string' && (drawing.showsKeys || /^\D{1,11}$/.test(_key)) && `(${_key})`,
    !isWhole &&
      (titleOf(fields) ??
        textOf(fields.label) ??
        (change || typeof value === 'object' ? gistOf(fields, change) : String(value))),
    (state === 'added' || state === 'removed') && drawing.say(`change.${state}`),
  ]
  const label = tag('p', shown(names.filter(Boolean).join(' · ')), {
    class: 'label',
    title: typeof _key === 'string' ? _key : undefined,
  })
  const inside =
    change?.kind === 'object' && isWhole
      ? {
          ...change,
          fields: change.fields.filter(({name}) => name !== '_key' || typeof _key !== 'string'),
        }
      : change
  return tag('div', label + movedNote(drawing, item) + (inside ? drawing.draw(inside) : ''), {
    class: `part ${state ?? ''}`.trim(),
  })
}

/** What tells an item with no title from its neighbours: its first short texts that have not changed. */
function gistOf(fields: Unchecked, change: Change | undefined): string {
  const changed = change?.kind === 'object' ? change.fields.map(({name}) => name) : []
  return Object.entries(fields)
    .filter(([name]) => !name.startsWith('_') && !changed.includes(name))
    .flatMap(([, value]) => value)
    .filter((value) => textOf(value) && String(value).length <= GIST.length)
    .slice(0, GIST.texts)
    .join(', ')
}

function stateOf(
  drawing: Drawing,
  {change, movedFrom}: ItemChange,
): 'added' | 'removed' | 'changed' | undefined {
  if (drawing.isNew || !(change ?? movedFrom)) return undefined
  const action = change ? markOf(drawing, actionOf(change)) : 'kept'
  return action === 'kept' ? 'changed' : action
}

function movedNote({say}: Drawing, {movedFrom: position}: ItemChange): string {
  return position ? tag('p', note(say('change.moved', {position}))) : ''
}
