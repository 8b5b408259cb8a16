import {diffInput, wrap} from '@sanity/diff'

import {contentOf, digestOf} from '../../engine/content/fingerprint'
import {wordsOf} from '../../engine/content/wordsOf'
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
