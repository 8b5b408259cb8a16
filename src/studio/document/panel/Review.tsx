import {Badge, Flex, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

import {approversOf, hasVoidApprovals, possibleApprovers} from '../../../engine/approvals'
import {canWithdraw} from '../../../engine/commands/move'
import {isReviewStage, type Stage} from '../../../engine/definition/workflow'
import type {Situation} from '../../../engine/situation'
import {canEdit} from '../../../store/people'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {PersonAvatar} from '../../people/Person'
import {usePeople} from '../../people/usePeople'
import {PANE_STRINGS} from '../strings'
import type {Controls} from './controls'
import {CommandButton, Section} from './Section'
import {PANEL_STRINGS} from './strings'

const STRINGS = {...PANE_STRINGS, ...PANEL_STRINGS}

/** The approvals of a review stage, and what its reviewers and its submitter can do. */
export function Review(controls: Controls): ReactNode {
  const {situation, actor} = controls
  const text = useText(STRINGS)
  const {workflow, position} = situation
  const stage = position.place
  if (stage?.kind !== 'stage' || !isReviewStage(stage)) return null

  const approvers = approversOf(situation, stage)
  const required = stage.requiredApprovals
  const isMet = approvers.length >= required
  const summary = required > 0 && (
    <>
      <Badge paddingX={2} tone={isMet ? 'positive' : 'default'}>
        {text('panel.quorum', {given: Math.min(approvers.length, required), required})}
      </Badge>
      <Flex gap={1}>
        {approvers.map((id) => (
          <PersonAvatar id={id} key={id} />
        ))}
      </Flex>
    </>
  )
  const buttons = (
    <>
      {canWithdraw(situation, actor) && (
        <CommandButton
          command={{type: 'move', to: workflow.stages[0].slug}}
          controls={controls}
          text={text('panel.withdraw-submission')}
        />
      )}
      {approvers.includes(actor.id) && (
        <CommandButton
          command={{type: 'withdrawApproval'}}
          controls={controls}
          text={text('panel.withdraw-approval')}
        />
      )}
      <CommandButton
        command={{type: 'requestChanges'}}
        controls={controls}
        text={text('step.request-changes')}
      />
    </>
  )
  return (
    <Section
      buttons={buttons}
      summary={summary}
      title={text(required > 0 ? 'panel.approvals' : 'panel.review')}
    >
      {!isMet && <Outlook situation={situation} stage={stage} />}
    </Section>
  )
}

function Outlook({situation, stage}: {situation: Situation; stage: Stage}): ReactNode {
  const text = useText(STRINGS)
  const formats = useFormats()
  const people = usePeople().value
  const remaining =
    people && possibleApprovers(situation, stage, people.filter(canEdit)).map(({name}) => name)

  const sentences = [
    hasVoidApprovals(situation, stage) && text('panel.void-approvals'),
    remaining &&
      (remaining.length > 0
        ? text('panel.could-approve', {people: formats.list(remaining)})
        : text('panel.nobody-left')),
  ]
  return (
    <Text muted size={1}>
      {sentences.filter(Boolean).join(' ')}
    </Text>
  )
}
