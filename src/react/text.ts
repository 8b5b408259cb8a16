import {createContext} from 'react'

import {
  type Catalog,
  type Details,
  type DetailsFor,
  type EntryIn,
  fill,
  type KeyIn,
  textIn,
} from '../engine/wording'

/** Words a string. `english` is what to say when there is no translation of `key`. */
export type Translate = (key: string, english: string, details: Details) => string

/** Looks a string up in one catalog, and asks for exactly the details that the string needs. */
export type Text<Strings extends Catalog> = <Key extends KeyIn<Strings>>(
  key: Key,
  ...details: keyof DetailsFor<EntryIn<Strings, Key>> extends never
    ? []
    : [DetailsFor<EntryIn<Strings, Key>>]
) => string

export function catalogText<Strings extends Catalog>(
  strings: Strings,
  translate: Translate,
): Text<Strings> {
  return (key: string, ...[details = {}]: Details[]) =>
    translate(key, textIn(strings, key, details) ?? key, details)
}

export const inEnglish: Translate = (_key, english, details) => fill(english, details)

/** Studio provides its i18n here. Anywhere else the pieces speak English. */
export const TranslateContext = createContext<Translate>(inEnglish)
