import {Icon} from '@sanity/icons'
import {Box, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useEffect, useEffectEvent, useRef, useState} from 'react'

import type {Command} from '../../engine/commands/command'
import {Hint} from '../../react/small'
import type {DocumentHandle} from '../../store/documents/subject'
import {wordFailure} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {StudioDialog} from './dialogs'
import {type BulkOutcome, runBulk} from './runBulk'
import {COMMAND_STRINGS} from './strings'
import {usePublish, useSend} from './useSend'

export interface BulkItem extends DocumentHandle {
  readonly title: string
  readonly seenSlug?: string
  readonly seenFingerprint?: string
  readonly seenRevision?: string
  /** In place of the job's. */
  readonly command?: Command
}

export interface BulkJob {
  readonly title: string
  readonly command: Command | {readonly type: 'publish'}
  readonly items: readonly BulkItem[]
  /** The dialog stays open only if something went wrong. */
  readonly isQuiet?: boolean
}

/** Runs one command on many documents, and says how each of them fared. */
export function BulkDialog({job, onClose}: {job: BulkJob; onClose: () => void}): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const {outcomes, isRunning, cancel} = useBulkRun(job)
  const total = job.items.length
  const failed = outcomes.filter(({failure}) => failure)
  const counts = {done: outcomes.length - failed.length, failed: failed.length, total, count: total}
  const cancelled = isRunning ? 0 : total - outcomes.length
  const sentences = [
    text('bulk.progress', counts),
    failed.length > 0 && text('bulk.refused', {count: failed.length}),
    cancelled > 0 && text('bulk.cancelled', {count: cancelled}),
  ]
  const dismiss = isRunning ? cancel : onClose
  const hasNothingToSay =
    !isRunning && cancelled === 0 && outcomes.every((one) => !one.failure && !one.lacksTasks)
  const close = useEffectEvent(onClose)
  useEffect(() => {
    if (job.isQuiet && hasNothingToSay) close()
  }, [hasNothingToSay, job.isQuiet])

  return (
    <StudioDialog
      title={job.title}
      cancelLabel={text(isRunning ? 'bulk.cancel' : 'command.close')}
      onCancel={dismiss}
    >
      <progress
        aria-label={job.title}
        max={total}
        style={{width: '100%'}}
        value={outcomes.length}
      />
      <Text as="output" size={1} weight="medium">
        {sentences.filter(Boolean).join(' ')}
      </Text>
      <Box overflow="auto" paddingY={2} style={{maxHeight: '40vh'}} tabIndex={0}>
        <Stack as="ul" gap={4}>
          {[...failed, ...outcomes.filter(({failure}) => !failure)].map((outcome) => (
            <Result key={outcome.item.documentId} {...outcome} />
          ))}
        </Stack>
      </Box>
    </StudioDialog>
  )
}

function Result({item, failure, lacksTasks}: BulkOutcome<BulkItem>): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  return (
    <Flex as="li" gap={3} paddingLeft={1}>
      <Text size={1}>
        <Icon aria-hidden symbol={failure || lacksTasks ? 'warning-outline' : 'checkmark'} />
      </Text>
      <Stack flex={1} gap={2}>
        <Text size={1}>{item.title}</Text>
        <Hint>
          {failure
            ? wordFailure(translate, failure.error)
            : text(lacksTasks ? 'bulk.tasks-failed' : 'bulk.done')}
        </Hint>
      </Stack>
    </Flex>
  )
}

function useBulkRun({items, command}: BulkJob): {
  outcomes: readonly BulkOutcome<BulkItem>[]
  isRunning: boolean
  cancel: () => void
} {
  const [send, publish] = [useSend(), usePublish()]
  const [outcomes, setOutcomes] = useState<BulkOutcome<BulkItem>[]>([])
  const [isRunning, setRunning] = useState(true)
  const [controller] = useState(() => new AbortController())
  const hasStarted = useRef(false)

  useEffect(() => {
    if (hasStarted.current) return
    hasStarted.current = true
    void (async () => {
      for await (const outcome of runBulk(
        items,
        (item) =>
          command.type === 'publish'
            ? publish(item).then(() => ({}))
            : send({command, ...item, advances: true}),
        controller.signal,
      )) {
        setOutcomes((before) => [...before, outcome])
      }
      setRunning(false)
    })()
  })
  return {outcomes, isRunning, cancel: () => controller.abort()}
}
