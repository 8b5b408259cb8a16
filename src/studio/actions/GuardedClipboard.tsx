import {type ContextType, type ReactNode, useContext, useMemo} from 'react'

import {withoutFields} from '../../engine/json'
import {CopyPasteContext} from '../unstable'

/** Keeps "Copy document" from taking a trail along. */
export function GuardedClipboard({
  fields,
  children,
}: {
  fields: readonly string[]
  children: ReactNode
}): ReactNode {
  const clipboard = useContext(CopyPasteContext)
  const guarded = useMemo((): ContextType<typeof CopyPasteContext> => {
    if (!clipboard || fields.length === 0) return clipboard
    return {
      ...clipboard,
      onCopy: (path, value, options) => {
        const content = value && path.length === 0 ? withoutFields(value, fields) : value
        return clipboard.onCopy(path, content, options)
      },
    }
  }, [clipboard, fields])
  return <CopyPasteContext value={guarded}>{children}</CopyPasteContext>
}
