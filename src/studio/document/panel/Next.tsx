import {isPublishedId} from '@sanity/client/csm'
import {Icon} from '@sanity/icons'
import {Box, Flex} from '@sanity/ui'
import type {ReactNode} from 'react'

import {noticesFor} from '../../../engine/questions/notices'
import {pathOf} from '../../../engine/questions/path'
import {exceptionStep, newRoundStep, nextStep, withNoteStep} from '../../../engine/questions/steps'
import {waitingFor, type WaitingFor} from '../../../engine/questions/waitingFor'
import {reachedStage} from '../../../engine/route'
import {Hint, SmallButton} from '../../../react/small'
import type {Text} from '../../../react/text'
import {useText} from '../../i18n/translate'
import {CHANGES_INSPECTOR} from '../../review/LazyChanges'
import {useLasting} from '../../workspace/useLasting'
import type {Controls} from './controls'
import {StepButton} from './StepButton'
import {PANEL_STRINGS} from './strings'

const PUBLISHER_TAKES_MS = 30_000

interface NextProps {
  controls: Controls
  isOpen: boolean
  onToggle: () => void
}

/** One line of what happens next. The details begin with the steps that the footer offers. */
export function Next({controls, isOpen, onToggle}: NextProps): ReactNode {
  const {situation, actor, readOnlyReason, openInspector} = controls
  const text = useText(PANEL_STRINGS)
  const waiting = waitingFor(situation)
  const next = nextStep(situation, actor)
  const isLate = useLasting(waiting.kind === 'publisher', PUBLISHER_TAKES_MS)
  const sentences = [
    isLate
      ? text('panel.next.publisher-late')
      : next?.kind === 'confirm'
        ? text('panel.next.confirm')
        : wordWaiting(text, waiting),
    !readOnlyReason && pathOf(situation, actor).newRounds.length > 0 && text('panel.new-round'),
  ]
  const hasChanges = !isPublishedId(situation.document._id) && reachedStage(situation).index > 0
  const inNotices = noticesFor(situation, actor).map(({step}) => step?.kind)
  const steps = isOpen
    ? [
        next,
        withNoteStep(next),
        newRoundStep(situation),
        exceptionStep('bypass', situation, actor),
        exceptionStep('request-unpublishing', situation, actor),
      ]
    : []
  const offered = steps.flatMap((step) => (step && !inNotices.includes(step.kind) ? step : []))
  return (
    <Flex align="center" gap={2} wrap="wrap">
      <Box paddingLeft={1} paddingY={1} style={{flex: '1 1 160px'}}>
        <Hint>{sentences.filter(Boolean).join(' ')}</Hint>
      </Box>
      <Flex gap={2}>
        {hasChanges && (
          <SmallButton
            mode="bleed"
            onClick={() => openInspector(CHANGES_INSPECTOR)}
            text={text('panel.changes')}
          />
        )}
        <SmallButton
          aria-expanded={isOpen}
          iconRight={<Icon aria-hidden symbol={isOpen ? 'chevron-up' : 'chevron-down'} />}
          mode="bleed"
          onClick={onToggle}
          text={text('panel.details')}
        />
      </Flex>
      {offered.length > 0 && (
        <Flex gap={2} style={{flexBasis: '100%'}} wrap="wrap">
          {offered.map((step) => (
            <StepButton controls={controls} key={step.kind} step={step} />
          ))}
        </Flex>
      )}
    </Flex>
  )
}

function wordWaiting(text: Text<typeof PANEL_STRINGS>, waiting: WaitingFor): string | undefined {
  switch (waiting.kind) {
    case 'tasks':
      return text('panel.next.tasks', {open: waiting.open})
    case 'approvals':
      return text('panel.next.approvals', {count: waiting.required - waiting.given})
    case 'move':
      return text('panel.next.move', {stage: waiting.to.label})
    case 'nothing':
      return undefined
    default:
      return text(`panel.next.${waiting.kind}`)
  }
}
