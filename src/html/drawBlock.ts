import {
  type Block,
  blockRunsBetween,
  type Format,
  formatOf,
  identityOf,
  isBlock,
} from '../engine/changes/block'
import type {Action, BlockRun, Change} from '../engine/changes/change'
import {changeOf} from '../engine/changes/changesBetween'
import {titleOf} from '../engine/content/title'
import {digestOf} from '../engine/content/fingerprint'
import {referencesIn} from '../engine/content/references'
import {textOf, type Unchecked, withoutFields} from '../engine/json'
import {type Drawing, markOf} from './drawing'
import {marked, note, shown, tag} from './markup'
import {labelOf} from './words'

/** Portable Text in which each mark, and the block itself, knows its HTML. */
export interface DrawnBlock {
  readonly _type: 'block'
  readonly children: {readonly _type: 'span'; readonly text: string; readonly marks: string[]}[]
  readonly markDefs: DrawnMark[]
  readonly element: string
  /** What goes under the text: the insides of its objects, and what else has changed in it. */
  readonly beneath: string
}

export interface DrawnMark {
  readonly _type: 'drawn'
  readonly _key: string
  readonly wrap: (html: string) => string
}

const DECORATORS = new Map([
  ['strong', 'strong'],
  ['em', 'em'],
  ['code', 'code'],
  ['underline', 'u'],
  ['sub', 'sub'],
  ['sup', 'sup'],
])
const ELEMENTS = /^(?:h[1-6]|blockquote)$/

export function drawBlock(drawing: Drawing, block: Block, change: Change | undefined): DrawnBlock {
  const runs = change?.kind === 'block' ? change.runs : blockRunsBetween(block, block)
  const markDefs = new Map<string, DrawnMark>()
  const mark = (_key: string, wrap: DrawnMark['wrap']): string => {
    markDefs.set(_key, {_type: 'drawn', _key, wrap})
    return _key
  }
  const insides = new Insides(drawing, runs)
  const children = runs.map(({action, text, object, decorators, annotations}) => ({
    _type: 'span' as const,
    text: object ? `[${insides.nameOf(object)}]` : text,
    // The library nests marks of one length in the order of their keys.
    marks: [
      ...(markOf(drawing, action) === 'kept'
        ? []
        : [mark(`1 ${action}`, (html) => marked(action, html))]),
      ...(object ? [mark('4', (html) => tag('span', html, {class: 'object'}))] : []),
      ...annotations.map((one) =>
        mark(
          `2 ${identityOf(one)}`,
          (html) => `${tag('span', html, {class: 'link'})}${note(` (${insides.nameOf(one)})`)}`,
        ),
      ),
      ...decorators.map((name) => mark(`3 ${name}`, (html) => decorate(drawing, name, html))),
    ],
  }))
  const {style} = formatOf(block)
  const rest = change?.kind === 'block' && change.rest ? drawing.draw(change.rest) : ''
  const empty =
    runs.length === 0 && change && !drawing.isNew
      ? tag('p', note(drawing.say('change.no-words')))
      : ''
  const internal = change?.kind === 'internal' ? drawing.draw(change) : ''
  return {
    _type: 'block',
    children,
    markDefs: [...markDefs.values()],
    element: ELEMENTS.test(style) ? style : 'p',
    beneath: empty + formatNotes(drawing, block, change) + insides.draw() + rest + internal,
  }
}

/** A line through the text could pass for a removal, so it says what it is. So does a mark that has no look. */
function decorate({say}: Drawing, name: string, html: string): string {
  const element = DECORATORS.get(name)
  if (element) return tag(element, html)
  return name === 'strike-through'
    ? tag('s', html) + note(` [${say('change.struck-out')}]`)
    : tag('mark', html) + note(` [${name}]`)
}

function formatNotes({say}: Drawing, block: Block, change: Change | undefined): string {
  const word = ({style, listItem, level}: Format): string => {
    const [, heading] = /^h([1-6])$/.exec(style) ?? []
    const known =
      style === 'normal' || style === 'blockquote' ? say(`change.style.${style}`) : `"${style}"`
    const name = heading ? say('change.style.heading', {level: heading}) : known
    if (listItem === undefined) return name
    const kind = listItem === 'bullet' || listItem === 'number' ? listItem : 'other'
    return say(`change.list.${kind}`, {style: name, list: listItem, level})
  }
  const is = formatOf(block)
  const was = isBlock(change?.before) ? formatOf(change.before) : is
  const hasLook =
    (is.style === 'normal' || ELEMENTS.test(is.style)) &&
    [undefined, 'bullet', 'number'].includes(is.listItem)
  const notes = [
    !hasLook && word(is),
    digestOf(was) !== digestOf(is) && say('change.was', {format: word(was)}),
  ]
  return notes.map((text) => (text ? tag('p', note(text)) : '')).join('')
}

/** A plain link is named by its address. Any other object gets a number, and is listed under the text if it is new or gone. */
class Insides {
  private readonly numbered = new Map<string, Unchecked>()

  constructor(
    private readonly drawing: Drawing,
    private readonly runs: readonly BlockRun[],
  ) {
    for (const one of this.objectsIn('kept', 'removed', 'added'))
      if (!addressOf(one)) this.numbered.set(identityOf(one), one)
  }

  nameOf(object: Unchecked): string {
    const number = 1 + [...this.numbered.keys()].indexOf(identityOf(object))
    const name = `${labelOf(this.drawing.say, textOf(object._type) ?? 'object')} ${number}`
    const [target = ''] = referencesIn(object)
    const address =
      textOf(object.href) ?? textOf(object.url) ?? titleOf(this.drawing.referenced.get(target))
    return addressOf(object) ?? (address ? `${name}: ${address}` : name)
  }

  draw(): string {
    const has = (id: string, action: Action): boolean =>
      this.objectsIn(action).some((one) => identityOf(one) === id)
    const drawn = [...this.numbered].map(([id, object]) => {
      const value = withoutFields(object, ['_key'])
      const change = has(id, 'added')
        ? changeOf(undefined, value)
        : has(id, 'removed') && changeOf(value, undefined)
      return change
        ? tag(
            'div',
            tag('p', shown(this.nameOf(object)), {class: 'label'}) + this.drawing.draw(change),
            {class: 'part'},
          )
        : ''
    })
    return drawn.join('')
  }

  private objectsIn(...actions: Action[]): Unchecked[] {
    return this.runs
      .filter(({action}) => actions.includes(action))
      .flatMap(({object, annotations}) => object ?? annotations)
  }
}

function addressOf({_type, _key, href, ...more}: Unchecked): string | undefined {
  return _type === 'link' && Object.keys(more).length === 0 ? textOf(href) : undefined
}
