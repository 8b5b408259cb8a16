import type {Change, FieldChange} from '../engine/changes/change'
import {TITLE_FIELDS} from '../engine/content/title'
import {referencesIn} from '../engine/content/references'
import {isRecord, textOf, type Unchecked} from '../engine/json'
import {actionOf, type Drawing, markOf, type Surroundings} from './drawing'
import {drawPictures, drawReference, pictureIdOf} from './drawLinked'
import {drawList} from './drawList'
import {marked, note, shown, tag} from './markup'
import {labelOf} from './words'

/** The ids to fetch for `Surroundings.referenced`. */
export function idsIn(changes: readonly FieldChange[]): string[] {
  return referencesIn(changes.map(({change: {before, after}}) => [before, after]))
}

/** A list of changes as inert HTML, for `CHANGES_STYLE`. Each top-level field gets a third-level heading. */
export function drawChanges(changes: readonly FieldChange[], surroundings: Surroundings): string {
  const drawing: Drawing = {...surroundings, draw: (change) => draw(drawing, change)}
  // Sanity keeps a document's fields in no order that a reader would choose.
  const rank = ({name}: FieldChange): number => Number(!TITLE_FIELDS.split(', ').includes(name))
  const sections = changes
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({name, change}) => {
      const heading = tag(
        'h3',
        nameOf(drawing, surroundings.titleOf?.(name) ?? labelOf(drawing.say, name), change),
        {class: 'label', title: name},
      )
      return tag('section', heading + drawing.draw(change))
    })
  return tag('div', sections.join('\n'), {class: 'changes'})
}

function nameOf(drawing: Drawing, label: string, change: Change): string {
  const action = markOf(drawing, actionOf(change))
  return shown(action === 'kept' ? label : `${label} · ${drawing.say(`change.${action}`)}`)
}

function draw(drawing: Drawing, change: Change): string {
  switch (change.kind) {
    case 'text':
      return tag(
        'p',
        change.runs.map(({action, text}) => marked(markOf(drawing, action), shown(text))).join(''),
        {class: 'change'},
      )
    case 'value':
      return tag(
        'p',
        [drawValue(drawing, change.before, 'removed'), drawValue(drawing, change.after, 'added')]
          .filter(Boolean)
          .join(' '),
        {class: 'change'},
      )
    case 'replaced':
      return draw(drawing, change.removed) + draw(drawing, change.added)
    case 'object':
      return drawObject(drawing, change, change.fields)
    case 'list':
      return drawList(drawing, change.items)
    case 'block':
      return tag(
        'div',
        drawList(drawing, [{value: change.after ?? change.before, position: 1, change}]),
        {class: 'part'},
      )
    case 'internal':
      return tag('p', note(drawing.say('change.internal')))
  }
}

function drawValue(drawing: Drawing, value: unknown, action: 'added' | 'removed'): string {
  if (value === undefined) return ''
  const empty = Array.isArray(value)
    ? 'items'
    : isRecord(value)
      ? 'fields'
      : value === ''
        ? 'text'
        : 'value'
  const words =
    typeof value === 'number'
      ? String(value)
      : drawing.say(typeof value === 'boolean' ? `change.${value}` : `change.no-${empty}`)
  // Another typeface tells the number 1 from the text "1".
  return marked(markOf(drawing, action), tag('samp', shown(words)))
}

/** The type that goes without saying, by what is drawn for an object. */
function usualTypeOf({_ref, asset, current, _type}: Unchecked): string | undefined {
  if (typeof _ref === 'string') return 'reference'
  if (isPlainReference(asset)) return pictureIdOf({asset}) ? 'image' : 'file'
  return _type === 'slug' && textOf(current) ? 'slug' : undefined
}

function drawObject(drawing: Drawing, change: Change, fields: readonly FieldChange[]): string {
  const isWhole = actionOf(change) !== 'kept'
  const isPicture = isOnBothSides(change, pictureIdOf)
  const value: Unchecked = Object(change.after ?? change.before)
  const type = value._type ?? undefined
  const isTypeSaid = isWhole && (type === undefined || typeof type === 'string')
  const listed = fields.filter(({name}) => name !== '_type' || !isTypeSaid)
  const parts = listed.map(({name, change: inner}) => {
    if (name === '_ref' && inner.kind === 'text') return drawReference(drawing, inner)
    if (name === 'asset' && isPicture && isOnBothSides(inner, isPlainReference)) return ''
    if (name === 'asset' && isOnBothSides(inner, isPlainReference)) return draw(drawing, inner)
    if (name === 'current' && type === 'slug' && inner.kind === 'text') return draw(drawing, inner)
    const part = tag(
      'div',
      tag(
        'p',
        isWhole
          ? shown(labelOf(drawing.say, name))
          : nameOf(drawing, labelOf(drawing.say, name), inner),
        {
          class: 'label',
          title: name,
        },
      ) + draw({...drawing, showsKeys: name === 'markDefs'}, inner),
      {class: 'field'},
    )
    if (!isPicture || (name !== 'crop' && name !== 'hotspot')) return part
    return tag(
      'details',
      tag('summary', shown(drawing.say(isWhole ? `change.${name}.new` : `change.${name}`))) + part,
    )
  })
  const typeName =
    typeof type === 'string' ? labelOf(drawing.say, type) : drawing.say('change.no-type')
  const heading =
    isTypeSaid && type !== usualTypeOf(value)
      ? tag('p', marked(markOf(drawing, actionOf(change)), note(typeName)))
      : ''
  return tag('div', heading + drawPictures(drawing, change) + parts.join(''), {class: 'fields'})
}

function isOnBothSides({before, after}: Change, holds: (value: unknown) => unknown): boolean {
  return [before, after].every((value) => value === undefined || holds(value))
}

function isPlainReference(value: unknown): boolean {
  const {_type, _ref, ...more} = Object(value)
  return _type === 'reference' && textOf(_ref) !== undefined && Object.keys(more).length === 0
}
