import {type Details, type DetailsFor, fill} from '../wording'

export const PROBLEMS = {
  'missing': 'is missing',
  'not-object': 'must be an object',
  'not-list': 'must be a list',
  'not-text': 'must be text',
  'not-boolean': 'must be true or false, not {{value}}',
  'not-number': 'must be a number, not {{value}}',
  'not-count': 'must be a whole number from 0 to {{max}}, not {{value}}',
  'not-color': 'must be a colour such as #2276FC, not {{value}}',
  'not-date': '"{{value}}" is not a date. Write it as year, month and day, such as 2027-03-14',
  'ambiguous-date': '"{{value}}" could be {{first}} or {{second}}. Write it as one of those',
  'not-weekday': '"{{value}}" is not a day of the week. Write it as mon, tue and so on',
  'no-working-day': 'needs at least one day of the week',
  'unknown-zone': '"{{value}}" is not a time zone. Use a name such as Europe/Oslo',
  'needs-record': 'has no effect without "Keep a private record"',
  'too-many': 'has {{length}} items, and the limit is {{max}}',
  'too-few': 'needs at least {{min}}',
  'misspelt': 'is not a field, and has no effect. It is probably meant to be {{meant}}',
  'misspelt-rule': 'is not a field. Rename it to {{meant}}, or set that field too',
  'not-path': '"{{value}}" matches nothing. Write a path as seo.title or sections[].note',
  'duplicate': '"{{value}}" is used more than once',
  'unknown-role': '"{{value}}" is not one of the roles of this workflow',
  'no-publishable-stage': 'needs a stage that allows publishing',
  'publishable-first-stage': 'cannot be on in the first stage while edits need review',
  'needs-review-edits':
    'needs "Review edits", or an edit after the approval would go live by itself',
  'unskippable':
    'has no effect: the first stage and stages that allow publishing are never skipped',
  'unsupported-type': '"{{value}}" cannot have a workflow',
} as const

export type ProblemCode = keyof typeof PROBLEMS
export type ProblemPath = readonly (string | number)[]

/** Something wrong with a stored definition. */
export interface Problem {
  readonly code: ProblemCode
  /** The field at fault, such as `['stages', 1, 'slug']`. */
  readonly path: ProblemPath
  /** A fatal problem makes the definition unusable. With the others it runs, and no gate opens. */
  readonly fatal: boolean
  readonly details: Details
  /** In English, beginning with the field's path. */
  readonly message: string
}

const SURVIVABLE: ReadonlySet<ProblemCode> = new Set([
  'not-color',
  'not-path',
  'misspelt',
  'needs-review-edits',
  'needs-record',
  'too-few',
  'unknown-role',
  'no-publishable-stage',
  'unskippable',
])

export function problem<Code extends ProblemCode>(
  code: Code,
  path: ProblemPath,
  details: DetailsFor<(typeof PROBLEMS)[Code]>,
): Problem {
  const message = `${formatPath(path)} ${fill(PROBLEMS[code], details)}`
  return {code, path, fatal: !SURVIVABLE.has(code), details, message}
}

function formatPath(path: ProblemPath): string {
  const segments = path.map((segment) =>
    typeof segment === 'number' ? `[${segment}]` : `.${segment}`,
  )
  return segments.join('').slice(1) || 'the definition'
}
