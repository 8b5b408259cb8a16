import {Icon, type IconSymbol} from '@sanity/icons'
import type {ReactNode} from 'react'

import type {DocumentHandle} from '../../store/documents/subject'
import {COMMENT_STRINGS} from '../review/commentStrings'
import {useComments} from '../review/useComments'
import {useToolText} from './useToolText'

interface FactProps {
  label: string
  symbol: IconSymbol
  isAlarming?: boolean
  /** It is not alarming yet. */
  isPressing?: boolean
  children: ReactNode
}

/** An icon and a figure, on a card or a row. */
export function Fact({label, symbol, isAlarming, isPressing, children}: FactProps): ReactNode {
  return (
    <span
      data-bare={children === false || undefined}
      data-fact={isAlarming ? 'alarming' : isPressing ? 'pressing' : ''}
      title={label}
    >
      <Icon aria-label={label} symbol={symbol} />
      {children}
    </span>
  )
}

/** The number of open threads, or a question mark where there may be some. */
export function CommentsFact({copy}: {copy: DocumentHandle}): ReactNode {
  const text = useToolText(COMMENT_STRINGS)
  const comments = useComments(copy)
  if (!comments || comments.source === 'off') return null
  if (comments.source !== 'comments')
    return (
      <Fact label={text(`comments.${comments.source}`)} symbol="comment">
        ?
      </Fact>
    )
  const count = comments.open.length
  return (
    count > 0 && (
      <Fact label={text('comments.open', {count})} symbol="comment">
        {count}
      </Fact>
    )
  )
}
