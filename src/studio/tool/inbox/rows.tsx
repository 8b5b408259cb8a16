import {getVersionFromId} from '@sanity/client/csm'
import {Badge, Box, Button, Card as Surface, Checkbox, Flex, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'
import {IntentLink, Link} from 'sanity/router'

import type {Command} from '../../../engine/commands/command'
import {takeDownRequest} from '../../../engine/gates/takeDown'
import {textOf} from '../../../engine/json'
import {stepsIn, type WorkList} from '../../../engine/questions/myWork'
import {bypassesToSee} from '../../../engine/questions/secondLook'
import {dayOf} from '../../../engine/time/workingDays'
import {Hint} from '../../../react/small'
import {DueDate} from '../../../react/TaskList'
import type {Check} from '../../../store/checks/fetchChecks'
import {StillCorrectButton} from '../../commands/StillCorrectButton'
import {buildTaskViewPath} from '../../commands/taskViewPath'
import {wordStep} from '../../document/stepWords'
import {useText, useTranslate} from '../../i18n/translate'
import {hasPassed, useFormats} from '../../i18n/useFormats'
import {usePeople} from '../../people/usePeople'
import {useActiveReleases} from '../../unstable'
import {useReason} from '../../workspace/useReason'
import {type Card, perspectiveOf} from '../card'
import {CardFacts, DocumentLink} from '../CardFace'
import {ChangesDialog} from '../ChangesDialog'
import {TOOL_STRINGS} from '../strings'
import type {OpenTask} from './fetchInbox'
import {INBOX_STRINGS} from './strings'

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

/** Marks work that a deputy sees as that of the people who are away. */
function Whose({ids}: {ids: readonly string[]}): ReactNode {
  const text = useText(INBOX_STRINGS)
  const {value: people = []} = usePeople()
  const all = people.filter(({id}) => ids.includes(id)).map(({name}) => name)
  return (
    <Badge paddingX={2} tone="primary">
      {text('inbox.for', {names: {all}})}
    </Badge>
  )
}

function ReleaseBadge({name}: {name: string}): ReactNode {
  const release = useActiveReleases().data.find(({_id}) => _id === `_.releases.${name}`)
  return (
    <Badge paddingX={2} tone="suggest">
      {release?.metadata.title || name}
    </Badge>
  )
}

interface DocumentRowProps {
  card: Card
  forIds: readonly string[]
  list: WorkList
  isBusy: boolean
  isSelected: boolean
  /** Each is given the card with the content that the person has seen of it. */
  onSelect: (card: Card) => void
  onRead: (card: Card) => void
  onCommand: (card: Card, command: Command) => void
}

export function DocumentRow({
  card,
  forIds,
  list,
  isBusy,
  isSelected,
  onSelect,
  onRead,
  onCommand,
}: DocumentRowProps): ReactNode {
  const text = useText(TOOL_STRINGS)
  const {document, position, round} = card.situation
  const release = getVersionFromId(card.documentId)
  const asking = {
    'sent-back': round.request?.entry,
    'unreviewed': bypassesToSee(card.situation)[0],
    'take-down': takeDownRequest(card.situation),
  }
  const entry =
    list === 'sent-back' || list === 'unreviewed' || list === 'take-down' ? asking[list] : undefined
  const kept = useReason(card.id, entry).value
  const request = entry && (kept ?? textOf(document._request))
  const translate = useTranslate()
  const steps = stepsIn(list, card.situation)
  const [isReading, setReading] = useState(false)
  // A row follows its document. An answer is for the content that it came with, or that was read since.
  const [read, setRead] = useState(card.seenFingerprint)
  const seen = read ? {...card, seenFingerprint: read} : card
  const command =
    list === 'approval'
      ? ({type: 'approve'} as const)
      : list === 'confirm'
        ? ({type: 'confirm'} as const)
        : undefined
  const ask = (asked: Command): void => {
    setReading(false)
    onCommand(seen, asked)
  }
  const answerLabel = text(list === 'approval' ? 'inbox.approve' : 'inbox.confirm-edits')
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
      main={
        <>
          {(list === 'approval' || list === 'publish') && (
            <Flex align="center" paddingLeft={2} paddingRight={1}>
              <Checkbox
                aria-label={text('card.select', {title: card.title})}
                checked={isSelected}
                onChange={() => onSelect(seen)}
              />
            </Flex>
          )}
          <DocumentLink
            id={card.id}
            searchParams={perspectiveOf(card)}
            title={card.title}
            type={card.documentType}
          />
        </>
      }
    >
      {forIds.length > 0 && <Whose ids={forIds} />}
      {release && <ReleaseBadge name={release} />}
      <Badge paddingX={2}>{position.place?.label}</Badge>
      <CardFacts card={card} />
      {command && (
        <Flex gap={2} wrap="wrap">
          <Button
            {...button}
            mode="bleed"
            onClick={() => setReading(true)}
            text={text('inbox.changes')}
          />
          {list === 'approval' && (
            <Button
              {...button}
              mode="ghost"
              onClick={() => ask({type: 'requestChanges'})}
              text={text('inbox.request-changes')}
            />
          )}
          <Button {...button} onClick={() => ask(command)} text={answerLabel} />
        </Flex>
      )}
      {steps.map((step) => (
        <Button
          {...button}
          key={step.kind}
          mode="ghost"
          onClick={() => ask(step.command)}
          text={wordStep(translate, step).label}
        />
      ))}
      {command && isReading && (
        <ChangesDialog
          card={card}
          answer={{label: answerLabel, onClick: () => ask(command)}}
          onClose={() => setReading(false)}
          onSeen={(seenFingerprint) => {
            setRead(seenFingerprint)
            onRead({...card, seenFingerprint})
          }}
        />
      )}
    </Row>
  )
}

export function TaskRow({task}: {task: OpenTask}): ReactNode {
  const {title, dueBy, taskId, documentId, documentType, forId} = task
  const formats = useFormats()
  const href = taskId && buildTaskViewPath(taskId)
  return (
    <Row main={<DocumentLink id={documentId} type={documentType} />}>
      {forId && <Whose ids={[forId]} />}
      <Box>
        <Text size={1}>{href ? <Link href={href}>{title}</Link> : title}</Text>
      </Box>
      {dueBy && <DueDate date={formats.day(dueBy)} isOverdue={hasPassed(dueBy)} />}
    </Row>
  )
}

export function CheckRow({check}: {check: Check}): ReactNode {
  const {id, type, title, checkedAt, document} = check
  const text = useText(INBOX_STRINGS)
  const formats = useFormats()
  // The list takes a moment to follow, in which the page could be checked twice.
  const [isChecked, setChecked] = useState(false)
  if (isChecked) return null
  return (
    <Row main={<DocumentLink id={id} title={title} type={type} />}>
      <Hint>{text('inbox.last-checked', {date: formats.date(dayOf(checkedAt))})}</Hint>
      <Flex gap={2} wrap="wrap">
        <Button
          as={IntentLink}
          fontSize={1}
          intent="edit"
          mode="bleed"
          padding={2}
          params={{id, type, mode: 'structure'}}
          text={text('inbox.edit')}
        />
        <StillCorrectButton live={document} onDone={() => setChecked(true)} />
      </Flex>
    </Row>
  )
}
