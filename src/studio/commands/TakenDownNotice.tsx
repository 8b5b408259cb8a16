import type {ReactNode} from 'react'

import type {TakenDown} from '../../engine/questions/takenDown'
import {Notice} from '../../react/Notice'
import {wordFailure} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {Person} from '../people/Person'
import {useReason} from '../workspace/useReason'
import {COMMAND_STRINGS} from './strings'

interface TakenDownNoticeProps {
  documentId: string
  down: TakenDown
  action?: ReactNode
}

/** Who took a page down, and why: their own reason, or that of the request that they answered. */
export function TakenDownNotice({
  documentId,
  down: {entry, request},
  action,
}: TakenDownNoticeProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  const [own, asked] = [useReason(documentId, entry), useReason(documentId, request)]
  const reason = own.state === 'ready' && !own.value ? asked : own
  const quote = reason.state === 'failed' ? wordFailure(translate, reason.error) : reason.value
  const draw = (title: string): ReactNode => <Notice {...{action, quote, title}} tone="caution" />
  const id = entry?.completedBy.userId
  return id ? (
    <Person id={id}>{(name) => draw(text('down.by', {name}))}</Person>
  ) : (
    draw(text('down.by-unknown'))
  )
}
