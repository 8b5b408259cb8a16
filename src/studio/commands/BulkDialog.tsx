import {Icon} from '@sanity/icons'
import {Box, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useEffect, useRef, useState} from 'react'

import type {Command} from '../../engine/commands/command'
import {Hint} from '../../react/small'
import type {DocumentHandle} from '../../store/subject'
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
}

export interface BulkJob {
  readonly title: string
  readonly command: Command | {readonly type: 'publish'}
  readonly items: readonly BulkItem[]
}

/** Runs one command on many documents, and says how each of them fared. */
export function BulkDialog({job, onClose}: {job: BulkJob; onClose: () => void}): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const {outcomes, isRunning, cancel} = useBulkRun(job)
  const total = job.items.length
  const failed = outcomes.filter(({failure}) => failure)
  const counts = {done: outcomes.length - failed.length, failed: failed.length, total}
  const dismiss = isRunning ? cancel : onClose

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
        {text('bulk.progress', counts)}
        {!isRunning &&
          outcomes.length < total &&
          ` ${text('bulk.cancelled', {count: total - outcomes.length})}`}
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
            : send({...item, command, advances: true}),
        controller.signal,
      )) {
        setOutcomes((before) => [...before, outcome])
      }
      setRunning(false)
    })()
  })
  return {outcomes, isRunning, cancel: () => controller.abort()}
}
