// The conditions that can be made without writing GROQ, and the GROQ that each is stored as.

/** One test of one field, such as "Price is more than 100". */
export interface Clause {
  /** As GROQ writes it: `seo.title`, or `authors[]._ref`. */
  readonly path: string
  readonly comparison: Comparison
  /** Absent where the comparison takes none, or while the author has yet to choose one. */
  readonly value?: string | number
}

export interface Rule {
  readonly match: 'all' | 'any'
  readonly clauses: readonly Clause[]
}

interface Shape {
  readonly groq: string
  readonly takes?: 'text' | 'number' | 'day'
  /** What it comes to in a document that lacks the field. Null is GROQ's "unknown". */
  readonly unset: boolean | null
}

const SHAPES = {
  'on': {groq: 'PATH == true', unset: false},
  'off': {groq: 'PATH != true', unset: true},
  'not-turned-off': {groq: 'PATH != false', unset: true},
  'turned-off': {groq: 'PATH == false', unset: false},
  'is': {groq: 'PATH == VALUE', takes: 'text', unset: false},
  'is-not': {groq: 'PATH != VALUE', takes: 'text', unset: true},
  'equals': {groq: 'PATH == VALUE', takes: 'number', unset: false},
  'differs': {groq: 'PATH != VALUE', takes: 'number', unset: true},
  'above': {groq: 'PATH > VALUE', takes: 'number', unset: null},
  'at-least': {groq: 'PATH >= VALUE', takes: 'number', unset: null},
  'below': {groq: 'PATH < VALUE', takes: 'number', unset: null},
  'at-most': {groq: 'PATH <= VALUE', takes: 'number', unset: null},
  // These two are right for a time of day too, which sorts after its own date.
  'before': {groq: 'PATH < VALUE', takes: 'day', unset: null},
  'from': {groq: 'PATH >= VALUE', takes: 'day', unset: null},
  // A list that was emptied and one that was never begun look the same, so they mean the same.
  'includes': {groq: 'VALUE in coalesce(PATH, [])', takes: 'text', unset: false},
  'lacks': {groq: '!(VALUE in coalesce(PATH, []))', takes: 'text', unset: true},
  'no-items': {groq: 'count(coalesce(PATH, [])) == 0', unset: true},
  'has-items': {groq: 'count(coalesce(PATH, [])) > 0', unset: false},
  'empty': {groq: 'coalesce(PATH, "") == ""', unset: true},
  'filled': {groq: 'coalesce(PATH, "") != ""', unset: false},
  'set': {groq: 'defined(PATH)', unset: false},
  'not-set': {groq: '!defined(PATH)', unset: true},
} as const satisfies Record<string, Shape>

export type Comparison = keyof typeof SHAPES

export const COMPARISONS: Readonly<Record<Comparison, Shape>> = SHAPES

export function isComparison(name: string): name is Comparison {
  return Object.hasOwn(SHAPES, name)
}

/** A condition with a parameter has no result, so one that is unfinished can never skip a stage. */
const BLANKS = {text: '$text', number: '$number', day: '$day'} as const
const JOINS = {all: '&&', any: '||'} as const

export function isUnfinished({comparison, value}: Clause): boolean {
  return COMPARISONS[comparison].takes !== undefined && value === undefined
}

export type Use = 'stage' | 'filter'

/** Only a plain no skips a stage, and only a plain yes matches a filter. */
export function holdsWhenUnset({comparison}: Clause, use: Use): boolean {
  return COMPARISONS[comparison].unset ?? use === 'stage'
}

export function writeRule({match, clauses}: Rule): string {
  return clauses.map(writeClause).join(` ${JOINS[match]} `)
}

function writeClause({path, comparison, value}: Clause): string {
  const {groq, takes = 'text'} = COMPARISONS[comparison]
  // GROQ's literals are JSON's.
  const literal = value === undefined ? BLANKS[takes] : JSON.stringify(value)
  return groq.replace(/PATH|VALUE/g, (slot) => (slot === 'PATH' ? path : literal))
}

const STRING = /"(?:[^"\\\p{Cc}]|[\x7f-\x9f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|'[^'\\]*'/u
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/u
const PATH = /[A-Za-z_]\w*(?:(?:\[\])?\.[A-Za-z_]\w*)*/u
const TOKEN = new RegExp(
  [STRING, NUMBER, PATH, /\$\w+|[=!<>]=|&&|\|\||[^ \t\r\n]/u].map(({source}) => source).join('|'),
  'gu',
)

const tokensOf = (groq: string): string[] => groq.match(TOKEN) ?? []
const isWholly = (pattern: RegExp, token: string): boolean => pattern.exec(token)?.[0] === token

/** Whether GROQ reads this as the path of a field. */
export function isFieldPath(path: string): boolean {
  return isWholly(PATH, path) && !/^(?:true|false|null)\b/.test(path)
}

/** The rule that some GROQ says, if it has one of the shapes. Any other GROQ is its author's own. */
export function readRule(groq: string): Rule | undefined {
  const tokens = tokensOf(groq)
  const match = tokens.includes(JOINS.any) ? 'any' : 'all'
  const parts: string[][] = [[]]
  for (const token of tokens) {
    if (token === JOINS[match]) parts.push([])
    else parts.at(-1)?.push(token)
  }
  const clauses = parts.map(readClause)
  return clauses.every((clause) => clause !== undefined) ? {match, clauses} : undefined
}

function readClause(tokens: readonly string[]): Clause | undefined {
  for (const comparison of Object.keys(SHAPES).filter(isComparison)) {
    const {groq, takes} = COMPARISONS[comparison]
    const shape = tokensOf(groq)
    const fits = shape.every((part, at) => ['PATH', 'VALUE', tokens[at]].includes(part))
    const [path = '', literal = ''] = ['PATH', 'VALUE'].map((slot) => tokens[shape.indexOf(slot)])
    if (!fits || shape.length !== tokens.length || !isFieldPath(path)) continue
    if (!takes || literal === BLANKS[takes]) return {path, comparison}
    const value = readValue(literal, takes)
    if (value !== undefined) return {path, comparison, value}
  }
  return undefined
}

function readValue(literal: string, takes: Shape['takes']): Clause['value'] {
  if (takes === 'number') {
    return isWholly(NUMBER, literal) && Number.isFinite(+literal) ? +literal : undefined
  }
  if (!isWholly(STRING, literal)) return undefined
  const text: string = literal.startsWith('"') ? JSON.parse(literal) : literal.slice(1, -1)
  return (takes === 'day' ? /^\d{4}-\d\d-\d\d$/.test(text) : text !== '') ? text : undefined
}
