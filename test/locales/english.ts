import {isRecord} from '../../src/engine/json'
import {REFUSALS} from '../../src/engine/refusal'
import {EVENTS} from '../../src/engine/trail/events'
import type {Catalog} from '../../src/engine/wording'
import {CHANGE_WORDS} from '../../src/html/words'
import {WORDING} from '../../src/server/channels/message'
import {PROBLEM_WORDS} from '../../src/studio/schema/authoring/strings'
import {generateStatusType} from '../../src/studio/schema/definitionTypes'
import {reusableStatusTrackerField} from '../../src/studio/schema/documentFields'
import {schemaTypesFor} from '../../src/studio/schema/schemaTypes'

type Entry = [key: string, text: string]

const modules = import.meta.glob<Record<string, Catalog>>(
  '../../src/{studio,react}/**/{strings,*Strings}.ts',
  {eager: true},
)

const catalogs = Object.values(modules)
  .flatMap((module) => Object.values(module))
  .filter((catalog) => catalog !== PROBLEM_WORDS)

/** The titles and hints that `described` has put on the schema's fields. */
function fieldStringsIn(value: unknown): Entry[] {
  if (typeof value === 'function') return Object.entries(Reflect.get(value, 'strings') ?? {})
  return isRecord(value) || Array.isArray(value) ? Object.values(value).flatMap(fieldStringsIn) : []
}

/** All of the English, as the files of a translation divide it. A key may come twice. */
export const ENGLISH: Record<'shared' | 'studio' | 'server', Entry[]> = {
  shared: [
    ...Object.entries(REFUSALS).flatMap(([cause, [, text]]): Entry[] =>
      typeof text === 'string'
        ? [[`refusal.${cause}`, text]]
        : Object.entries(text).map(([form, words]) => [`refusal.${cause}_${form}`, words]),
    ),
    ...Object.entries(CHANGE_WORDS),
  ],
  studio: [
    ...catalogs.flatMap((catalog) => Object.entries(catalog)),
    ...Object.entries(EVENTS).map(([name, {words}]): Entry => [`event.${name}`, words]),
    ...Object.entries(PROBLEM_WORDS).map(([code, text]): Entry => [`problem.${code}`, text]),
    ...fieldStringsIn([schemaTypesFor({}), generateStatusType(), reusableStatusTrackerField]),
  ],
  // The page's language is the locale itself.
  server: Object.entries(WORDING).filter(
    ([key]) => !(key in CHANGE_WORDS) && key !== 'review.language',
  ),
}
