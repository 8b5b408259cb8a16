import {diffInput, wrap} from '@sanity/diff'

import {contentOf, digestOf} from '../../engine/content/fingerprint'
import {isRecord, recordsOf} from '../../engine/json'
import type {Situation} from '../../engine/situation'

/** One field's change, as runs of text. */
export interface TextChange {
  readonly field: string
  readonly runs: readonly {
    readonly action: 'added' | 'removed' | 'unchanged'
    readonly text: string
  }[]
}

/** Every field that differs from the live copy. A server has no schema, so fields go by their names. */
export function textChanges({document, live, workflow}: Situation): TextChange[] {
  const [from = {}, to = {}] = [live, document].map((copy) =>
    copy ? contentOf(copy, workflow.ignoreFields) : {},
  )
  return Object.keys({...to, ...from})
    .filter((field) => digestOf(from[field]) !== digestOf(to[field]))
    .map((field) => {
      const [was, is] = [wordsOf(from[field]), wordsOf(to[field])]
      // A change of formatting alone must not look like none.
      const [before, after] =
        was === is
          ? [from[field], to[field]].map((value) => JSON.stringify(value, null, 1))
          : [was, is]
      const diff = diffInput(wrap(before ?? '', null), wrap(after ?? '', null))
      return {field, runs: diff.type === 'string' ? diff.segments : []}
    })
}

/** A value in words. Rich text is its text, followed by where its links lead. */
function wordsOf(value: unknown): string {
  if (value === undefined || value === null) return ''
  if (Array.isArray(value)) return value.map(wordsOf).join('\n')
  if (!isRecord(value)) return String(value)
  if (Array.isArray(value.children)) {
    const text = recordsOf(value.children).map((child) =>
      typeof child.text === 'string' ? child.text : `[${wordsOf(child)}]`,
    )
    return [text.join(''), ...recordsOf(value.markDefs).map((mark) => `[${wordsOf(mark)}]`)].join(
      ' ',
    )
  }
  return Object.entries(value)
    .filter(([key]) => key === '_ref' || !key.startsWith('_'))
    .map(([key, inner]) => (key === '_ref' ? `→ ${inner}` : `${key}: ${wordsOf(inner)}`))
    .join('\n')
}
