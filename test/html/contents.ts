import fc from 'fast-check'

// Contents from a small stock of parts, so that two of them are often nearly the same.

const WORDS = [
  'Pay',
  '10',
  '1',
  'not',
  'Yes',
  ' ',
  '  ',
  '\n',
  '\r',
  '\0',
  '\u202e',
  '\ud83d',
  '😀',
  '😁',
  '👩‍👧',
  'é',
  'e\u0301',
  '<b>',
  '"',
  '&amp;',
  '[',
  ')',
  'U+000D',
  '支付',
]
const word = fc.oneof(
  {arbitrary: fc.constantFrom(...WORDS), weight: 6},
  {arbitrary: fc.string({unit: 'binary', maxLength: 3}), weight: 1},
)
const text = fc.array(word, {maxLength: 4}).map((words) => words.join(''))
const key = fc.constantFrom('k1', 'k2', 'k3', 'k4')
const address = fc.constantFrom(
  'https://a.example',
  'https://b.example',
  'javascript:alert(1)',
  '" onclick="x',
)
const sometimes = (model: object, ...requiredKeys: string[]) =>
  fc.record(model, {requiredKeys, noNullPrototype: true})

const reference = sometimes(
  {
    _type: fc.constant('reference'),
    _ref: fc.constantFrom('ann', 'other-ann', 'gone', 'file-a1-pdf'),
  },
  '_type',
  '_ref',
)
const side = fc.constantFrom(0, 0.1, 0.9)
const picture = sometimes(
  {
    _type: fc.constant('image'),
    asset: fc
      .constantFrom('image-a1-40x30-png', 'image-b2-40x30-png', 'image-odd')
      .map((_ref) => ({_type: 'reference', _ref})),
    crop: sometimes(
      {top: side, bottom: side, left: side, right: side},
      'top',
      'bottom',
      'left',
      'right',
    ),
    alt: text,
  },
  '_type',
  'asset',
)

export const parts = fc.letrec((tie) => ({
  value: fc.oneof(
    {maxDepth: 3, depthIdentifier: 'value'},
    fc.oneof(text, text, fc.constantFrom(1, 10, 0, true, false, null, [], {})),
    fc.oneof(reference, picture),
    tie('object'),
    tie('list'),
    tie('richText'),
  ),
  /** It may have `children`, and so look like a block. */
  object: sometimes({
    _type: fc.constantFrom('hero', 'menu', 'block', 'span', 'link'),
    label: text,
    url: address,
    children: tie('list'),
    text: tie('value'),
  }),
  item: fc.oneof(
    tie('value'),
    fc.tuple(tie('object'), key).map(([object, _key]) => ({...object, _key})),
  ),
  list: fc.array(tie('item'), {maxLength: 3, depthIdentifier: 'value'}),
  mark: fc.constantFrom('strong', 'em', 'strike-through', 'constructor', 'k1', 'k2'),
  span: sometimes(
    {_type: fc.constant('span'), _key: key, text, marks: fc.array(tie('mark'), {maxLength: 2})},
    '_type',
    'text',
  ),
  annotation: sometimes(
    {_type: fc.constantFrom('link', 'link', 'note'), _key: key, href: address, label: text},
    '_type',
    '_key',
  ),
  block: sometimes(
    {
      _type: fc.constantFrom('block', 'block', 'hero'),
      _key: key,
      style: fc.constantFrom('normal', 'h2', 'blockquote', 'small'),
      listItem: fc.constantFrom('bullet', 'number', 'check'),
      level: fc.constantFrom(1, 2, 3),
      children: fc.array(
        fc.oneof({arbitrary: tie('span'), weight: 5}, {arbitrary: tie('object'), weight: 1}),
        {minLength: 1, maxLength: 3, depthIdentifier: 'value'},
      ),
      markDefs: fc.array(tie('annotation'), {maxLength: 2}),
    },
    '_type',
    'children',
  ),
  richText: fc.array(
    fc.oneof({arbitrary: tie('block'), weight: 4}, {arbitrary: picture, weight: 1}),
    {minLength: 1, maxLength: 4},
  ),
}))

export const content = fc.record(
  {title: text, body: parts.richText, sections: parts.value},
  {noNullPrototype: true},
)

/** One small edit, somewhere in a content. */
export const edit = fc.record({
  where: fc.nat(),
  how: fc.constantFrom('replace', 'remove', 'insert', 'swap', 'copy'),
  word,
  value: fc.oneof(parts.value, parts.mark, parts.span, parts.block, address, key),
})

export function edited(original: object, {where, how, word, value}): object {
  const copy = structuredClone(original)
  const placesIn = (parent) =>
    Object.keys(parent).flatMap((name) => [
      [parent, name],
      ...(parent[name] && typeof parent[name] === 'object' ? placesIn(parent[name]) : []),
    ])
  const places = placesIn(copy)
  const [parent, name] = places[where % places.length]
  const [old, at, isList] = [parent[name], Number(name), Array.isArray(parent)]
  if (how === 'remove' && isList) parent.splice(at, 1)
  else if (how === 'remove') delete parent[name]
  else if (how === 'swap' && isList) parent.push(...parent.splice(at, 1))
  else if (how !== 'replace' && isList) parent.splice(at, 0, how === 'copy' ? old : value)
  else if (how !== 'replace' && typeof old === 'string')
    parent[name] = how === 'insert' ? word + old : old + word
  else parent[name] = value
  return JSON.parse(JSON.stringify(copy))
}

/** A content without what no reader of it can tell: keys, the cuts between spans, and defaults that are spelt out. */
export function meaningOf(value): unknown {
  if (Array.isArray(value)) return value.map(meaningOf)
  if (value === null || typeof value !== 'object') return value
  const {_key, ...fields} = value
  const isSpan = (child) => child?._type === 'span' && typeof child.text === 'string'
  if (Array.isArray(fields.children) && fields.children.some(isSpan)) {
    const defined = [fields.markDefs ?? []].flat()
    const lettersOf = ({text, marks = [], _type, _key, ...more}) => {
      const meant = [marks ?? []]
        .flat()
        .map((mark) => JSON.stringify(meaningOf(defined.find((one) => one?._key === mark) ?? mark)))
      return text.split('').map((letter) => ({letter, marks: [...new Set(meant)].sort(), ...more}))
    }
    fields.children = fields.children.flatMap((child) =>
      isSpan(child) ? lettersOf(child) : [child],
    )
    const defaults = {_type: 'block', style: 'normal', level: 1, markDefs: fields.markDefs}
    for (const [name, usual] of Object.entries(defaults))
      if (fields[name] === usual) delete fields[name]
  }
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([, inner]) => inner !== null)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, inner]) => [name, meaningOf(inner)]),
  )
}
