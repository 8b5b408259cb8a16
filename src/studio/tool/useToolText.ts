import {useContext} from 'react'

import type {Catalog} from '../../engine/wording'
import {catalogText, type Text, TranslateContext} from '../../react/text'

/** `useText` for what the tool draws dozens of. They share its translator, since Studio's hook is slow to mount. */
export function useToolText<Strings extends Catalog>(strings: Strings): Text<Strings> {
  return catalogText(strings, useContext(TranslateContext))
}
