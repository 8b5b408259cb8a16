import {useMemo} from 'react'

import {useText} from '../i18n/translate'
import {FIRST_STRINGS} from './firstStrings'

/** For a menu item, which Studio asks for on every keystroke. */
export function useFirstString(
  key: 'audit.title' | 'changes.title' | 'validation.not-ready',
): string {
  const text = useText(FIRST_STRINGS)
  return useMemo(() => text(key), [key, text])
}
