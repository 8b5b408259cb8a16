import {Badge, Box, Button, Card as Surface, Flex, Text} from '@sanity/ui'
import type {ReactNode} from 'react'
import {Link} from 'sanity/router'

import type {Command} from '../../../engine/commands/command'
import {textOf} from '../../../engine/json'
import type {WorkList} from '../../../engine/questions/myWork'
import {Hint} from '../../../react/small'
import {buildTaskViewPath} from '../../commands/taskViewPath'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {useReason} from '../../workspace/useReason'
import type {Card} from '../card'
import {CardFacts, DocumentLink} from '../CardFace'
import {TOOL_STRINGS} from '../strings'
import type {OpenTask} from './fetchInbox'

function Row({
  main,
  children,
  below,
}: {
  main: ReactNode
  children: ReactNode
  below?: ReactNode
}): ReactNode {
  return (
    <Surface as="li" border padding={1} radius={3}>
      <Flex align="center" wrap="wrap">
        <Flex style={{flex: '1 1 260px'}}>{main}</Flex>
        <Flex align="center" gap={3} padding={2} wrap="wrap">
          {children}
        </Flex>
      </Flex>
      {below}
    </Surface>
  )
}

interface DocumentRowProps {
  card: Card
  list: WorkList
  isBusy: boolean
  onCommand: (command: Command) => void
}

export function DocumentRow({card, list, isBusy, onCommand}: DocumentRowProps): ReactNode {
  const text = useText(TOOL_STRINGS)
  const {document, position} = card.situation
  const kept = useReason(
    card.id,
    list === 'sent-back' ? card.situation.round.request?.entry : undefined,
  ).value
  const request = list === 'sent-back' && (kept ?? textOf(document._request))
  const button = {disabled: isBusy, fontSize: 1, padding: 2}
  return (
    <Row
      below={
        request && (
          <Surface margin={2} marginTop={0} padding={3} radius={2} tone="caution">
            <Text size={1} style={{whiteSpace: 'pre-wrap', overflowWrap: 'anywhere'}}>
              {request}
            </Text>
          </Surface>
        )
      }
      main={<DocumentLink id={card.id} title={card.title} type={card.documentType} />}
    >
      <Badge paddingX={2}>{position.place?.label}</Badge>
      <CardFacts card={card} />
      {list === 'approval' && (
        <Flex gap={2}>
          <Button
            {...button}
            mode="ghost"
            onClick={() => onCommand({type: 'requestChanges'})}
            text={text('inbox.request-changes')}
          />
          <Button
            {...button}
            onClick={() => onCommand({type: 'approve'})}
            text={text('inbox.approve')}
          />
        </Flex>
      )}
    </Row>
  )
}

export function TaskRow({task}: {task: OpenTask}): ReactNode {
  const {title, dueBy, taskId, documentId, documentType} = task
  const text = useText(TOOL_STRINGS)
  const formats = useFormats()
  const href = taskId && buildTaskViewPath(taskId)
  return (
    <Row main={<DocumentLink id={documentId} type={documentType} />}>
      <Box>
        <Text size={1}>{href ? <Link href={href}>{title}</Link> : title}</Text>
      </Box>
      {dueBy && <Hint>{text('inbox.due', {date: formats.day(dueBy)})}</Hint>}
    </Row>
  )
}
