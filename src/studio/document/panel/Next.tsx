import {isPublishedId} from '@sanity/client/csm'
import {Icon} from '@sanity/icons'
import {Box, Flex} from '@sanity/ui'
import {lazy, type ReactNode, Suspense} from 'react'

import {openThreadsOf} from '../../../engine/gates/comments'
import {needsReview} from '../../../engine/gates/signOff'
import {noticesFor} from '../../../engine/questions/notices'
import {pathOf} from '../../../engine/questions/path'
import {exceptionStep, newRoundStep, nextStep, withNoteStep} from '../../../engine/questions/steps'
import {waitingFor} from '../../../engine/questions/waitingFor'
import {reachedStage} from '../../../engine/route'
import {isOwnSubmission} from '../../../engine/trail/round'
import {Hint, SmallButton} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {COMMENT_STRINGS} from '../../review/commentStrings'
import {CHANGES_INSPECTOR} from '../../review/LazyChanges'
import type {Controls} from './controls'
import {StepButton} from './StepButton'
import {PANEL_STRINGS} from './strings'
import {useMembers} from './useMembers'
import {usePublisherDelay} from './usePublisherDelay'
import {lacksApprovers, wordWaiting} from './waitingWords'

const TryAlone = lazy(() => import('./TryAlone'))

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
  const delay = usePublisherDelay(waiting.kind === 'publisher' ? situation : undefined)
  const comments = useText(COMMENT_STRINGS)
  const count = openThreadsOf(situation).length
  const members = useMembers(situation)
  const review = waiting.kind === 'approvals' ? waiting.stage : undefined
  const isOwn = review && isOwnSubmission(situation.round, review, actor.id)
  const isStuck = review !== undefined && lacksApprovers(situation, review, members)
  // Content that has to be reviewed again in any case loses nothing by going back.
  const canGoBack =
    !readOnlyReason && !needsReview(situation) && pathOf(situation, actor).newRounds.length > 0
  const sentences = [
    delay
      ? text(`panel.next.publisher-${delay.cause}`, {
          count: delay.parts.length,
          titles: {all: delay.parts},
        })
      : next?.kind === 'confirm'
        ? text('panel.next.confirm')
        : wordWaiting(text, situation, waiting, members),
    isOwn && text('panel.own-submission'),
    isStuck && text('panel.too-few'),
    count > 0 && comments('comments.open', {count}),
    canGoBack && text('panel.new-round'),
  ]
  const hasChanges = !isPublishedId(situation.document._id) && reachedStage(situation).index > 0
  const inNotices = noticesFor(situation, actor).map(({step}) => step?.kind)
  const steps = isOpen
    ? [
        next,
        withNoteStep(next),
        newRoundStep(situation),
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
      {isOwn && (
        <Suspense>
          <TryAlone controls={controls} isCalledFor={isStuck || isOpen} stage={review} />
        </Suspense>
      )}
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
