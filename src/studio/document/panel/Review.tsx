import {Badge, Flex} from '@sanity/ui'
import type {ReactNode} from 'react'

import {quorumOf} from '../../../engine/gates/approvals'
import {reviewOf, type ReviewState} from '../../../engine/questions/review'
import {waitingFor} from '../../../engine/questions/waitingFor'
import type {Situation} from '../../../engine/situation'
import {Hint} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {PersonAvatar} from '../../people/Person'
import type {Controls} from './controls'
import {Section} from './Section'
import {StepButton} from './StepButton'
import {PANEL_STRINGS} from './strings'
import {useMembers} from './useMembers'
import {approverNames, namedApprovers} from './waitingWords'

/** The approvals of a review stage, and what its reviewers and its submitter can do. */
export function Review(controls: Controls): ReactNode {
  const text = useText(PANEL_STRINGS)
  const review = reviewOf(controls.situation, controls.actor)
  if (!review) return null

  const {stage, approvers, steps} = review
  const {given, required} = quorumOf(controls.situation, stage)
  const summary = required > 0 && (
    <>
      <Badge paddingX={2} tone={review.hasQuorum ? 'positive' : 'default'}>
        {text('panel.quorum', {given, required})}
      </Badge>
      <Flex gap={1}>
        {approvers.map((id) => (
          <PersonAvatar id={id} key={id} />
        ))}
      </Flex>
    </>
  )
  return (
    <Section
      buttons={steps.map((step) => (
        <StepButton controls={controls} key={step.kind} step={step} />
      ))}
      summary={summary}
      title={text(required > 0 ? 'panel.approvals' : 'panel.review')}
    >
      {!review.hasQuorum && <Outlook review={review} situation={controls.situation} />}
    </Section>
  )
}

function Outlook({situation, review}: {situation: Situation; review: ReviewState}): ReactNode {
  const text = useText(PANEL_STRINGS)
  const formats = useFormats()
  const members = useMembers(situation)
  const waiting = waitingFor(situation)
  // The line above the details may have named them already.
  const isSaid = waiting.kind === 'approvals' && namedApprovers(situation, waiting, members)
  const all = isSaid ? [] : approverNames(situation, review.stage, members)
  const asked = situation.round.sinceArrival.findLast(({event}) => event === 'askAgain')
  const sentences = [
    review.hasVoidApprovals && text('panel.void-approvals'),
    all.length > 0 && text('panel.could-approve', {count: all.length, people: {all}}),
    asked && text('panel.asked-again', {time: formats.time(asked.completedAt)}),
  ].filter(Boolean)
  return sentences.length > 0 && <Hint>{sentences.join(' ')}</Hint>
}
