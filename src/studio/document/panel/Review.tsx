import {Badge, Flex} from '@sanity/ui'
import type {ReactNode} from 'react'

import {guestsOf, hasUnlisted} from '../../../engine/definition/roles'
import {possibleApprovers} from '../../../engine/gates/approvals'
import {reviewOf, type ReviewState} from '../../../engine/questions/review'
import type {Situation} from '../../../engine/situation'
import {Hint} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {PersonAvatar} from '../../people/Person'
import {usePeople} from '../../people/usePeople'
import type {Controls} from './controls'
import {Section} from './Section'
import {StepButton} from './StepButton'
import {PANEL_STRINGS} from './strings'

/** The approvals of a review stage, and what its reviewers and its submitter can do. */
export function Review(controls: Controls): ReactNode {
  const text = useText(PANEL_STRINGS)
  const review = reviewOf(controls.situation, controls.actor)
  if (!review) return null

  const {stage, approvers, steps} = review
  const required = stage.requiredApprovals
  const summary = required > 0 && (
    <>
      <Badge paddingX={2} tone={review.hasQuorum ? 'positive' : 'default'}>
        {text('panel.quorum', {given: Math.min(approvers.length, required), required})}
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
  const members = usePeople().value
  const people = members && [...members, ...guestsOf(situation.workflow)]
  const names = people && possibleApprovers(situation, review.stage, people).map(({name}) => name)
  const sentences = [
    review.hasVoidApprovals && text('panel.void-approvals'),
    names &&
      (names.length > 0
        ? text('panel.could-approve', {people: formats.list(names)})
        : !hasUnlisted(situation.workflow, review.stage.approverRoles) &&
          text('panel.nobody-left')),
  ]
  return <Hint>{sentences.filter(Boolean).join(' ')}</Hint>
}
