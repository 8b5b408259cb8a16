import type {ReactNode} from 'react'

import type {CommentFacts} from '../../engine/situation'
import {Notice} from '../../react/Notice'
import {Hint} from '../../react/small'
import {useText} from '../i18n/translate'
import {COMMENT_STRINGS} from './commentStrings'

/** How many threads are open, or why that is not known. Nothing where none is. */
export function CommentsNote({
  comments,
  isSmall,
}: {
  comments: CommentFacts | undefined
  isSmall?: boolean
}): ReactNode {
  const text = useText(COMMENT_STRINGS)
  if (!comments) return null
  if (comments.source !== 'comments') return <Hint>{text(`comments.${comments.source}`)}</Hint>
  const count = comments.open.length
  const words = text('comments.open', {count})
  return count > 0 && (isSmall ? <Hint>{words}</Hint> : <Notice title={words} tone="caution" />)
}
