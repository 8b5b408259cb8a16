import type {ReactNode} from 'react'

import {TranslateContext} from '../../react/text'
import {useTranslate} from './translate'

/** Makes the pieces from `/react` speak Studio's language. */
export function Translated({children}: {children: ReactNode}): ReactNode {
  return <TranslateContext value={useTranslate()}>{children}</TranslateContext>
}
