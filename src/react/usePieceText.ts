import {useContext, useMemo} from 'react'

import {PIECE_STRINGS} from './strings'
import {catalogText, type Text, TranslateContext} from './text'

export function usePieceText(): Text<typeof PIECE_STRINGS> {
  const translate = useContext(TranslateContext)
  return useMemo(() => catalogText(PIECE_STRINGS, translate), [translate])
}
