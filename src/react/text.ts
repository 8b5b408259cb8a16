import {createContext} from 'react'

import {type Details, type DetailsFor, fill} from '../engine/wording'

/** Words a string. `english` is what to say when there is no translation of `key`. */
export type Translate = (key: string, english: string, details: Details) => string

type Catalog = Readonly<Record<string, string>>

/** Looks a string up in one catalog, and asks for exactly the details that the string needs. */
export type Text<Strings extends Catalog> = <Key extends keyof Strings & string>(
  key: Key,
  ...details: keyof DetailsFor<Strings[Key]> extends never ? [] : [DetailsFor<Strings[Key]>]
) => string

export function catalogText<Strings extends Catalog>(
  strings: Strings,
  translate: Translate,
): Text<Strings> {
  return (key: string, ...[details = {}]: Details[]) => translate(key, strings[key] ?? key, details)
}

/** Studio provides its i18n here. Anywhere else the pieces speak English. */
export const TranslateContext = createContext<Translate>((_key, english, details) =>
  fill(english, details),
)
