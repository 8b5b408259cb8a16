import {type ContextType, type ReactNode, useContext, useMemo} from 'react'

import {withoutFields} from '../document/withoutFields'
import {CopyPasteContext} from '../unstable'
import type {Protection} from './useProtection'

/** Keeps "Copy document" from taking a trail along, and a paste from getting past the lock. */
export function GuardedClipboard({
  protection,
  children,
}: {
  protection: Protection
  children: ReactNode
}): ReactNode {
  const clipboard = useContext(CopyPasteContext)
  const guarded = useMemo((): ContextType<typeof CopyPasteContext> => {
    const {fields, isLocked} = protection
    if (!clipboard || fields.length === 0) return clipboard
    return {
      ...clipboard,
      onCopy: (path, value, options) => {
        const content = value && path.length === 0 ? withoutFields(value, fields) : value
        return clipboard.onCopy(path, content, options)
      },
      onPaste: isLocked ? async () => undefined : clipboard.onPaste,
    }
  }, [clipboard, protection])
  return <CopyPasteContext value={guarded}>{children}</CopyPasteContext>
}
