import type {Text} from '../../react/text'
import {type Clause, COMPARISONS, readRule} from './groq'
import type {CONDITION_STRINGS} from './strings'
import type {TestableField} from './testableFields'

/** What it takes to call fields and values as editors know them. */
export interface Naming {
  readonly text: Text<typeof CONDITION_STRINGS>
  readonly locale: string
  readonly fields: readonly TestableField[]
  /** The titles of documents, by id. */
  readonly titles?: ReadonlyMap<string, string>
}

/** A condition as the end of a sentence: "Legally sensitive is on". */
export function wordCondition(groq: string, naming: Naming): string {
  const rule = readRule(groq)
  if (!rule) return naming.text('condition.own', {groq})
  const type = rule.match === 'all' ? 'conjunction' : 'disjunction'
  return new Intl.ListFormat(naming.locale, {type}).format(
    rule.clauses.map((clause) => wordClause(clause, naming)),
  )
}

function wordClause(clause: Clause, naming: Naming): string {
  const {text, fields} = naming
  const field = fields.find(({path}) => path === clause.path)
  const words = {
    field: field?.title ?? clause.path,
    comparison: text(`comparison.${clause.comparison}`),
  }
  return COMPARISONS[clause.comparison].takes
    ? text('condition.clause-with-value', {...words, value: wordValue(clause, field, naming)})
    : text('condition.clause', words)
}

function wordValue(
  {comparison, value}: Clause,
  field: TestableField | undefined,
  {text, locale, titles}: Naming,
): string {
  if (value === undefined) return '…'
  if (typeof value === 'number') return value.toLocaleString(locale, {maximumFractionDigits: 20})
  if (COMPARISONS[comparison].takes === 'day' && !Number.isNaN(Date.parse(value))) {
    return new Date(value).toLocaleDateString(locale, {dateStyle: 'medium', timeZone: 'UTC'})
  }
  const title = field?.refersTo
    ? titles?.get(value)
    : field?.choices?.find((choice) => choice.value === value)?.title
  return text('condition.quoted', {value: title ?? value})
}
