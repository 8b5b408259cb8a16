import type {ReactNode} from 'react'

import {owedStagesGate, signOffGate} from '../../../engine/gates'
import {lockingStage} from '../../../engine/lock'
import {nextStep, offersNewRound} from '../../../engine/nextStep'
import {needsReview} from '../../../engine/publishing'
import {type Refusal, refusal} from '../../../engine/refusal'
import {roleLabels} from '../../../engine/roles'
import {changeRequest} from '../../../engine/route'
import {arrivalOf, type Situation} from '../../../engine/situation'
import {Notice} from '../../../react/Notice'
import {useText, useTranslate, wordRefusals} from '../../i18n/translate'
import {documentTypeOf} from '../../live/scope'
import {useLiveWorkspace} from '../../live/workspace'
import {Person} from '../../people/Person'
import {wordLiveChange} from '../wordLiveChange'
import {PANE_STRINGS} from '../strings'
import type {Hindrance} from '../usePane'
import type {Controls} from './controls'
import {CommandButton} from './Section'
import {PANEL_STRINGS} from './strings'

const STRINGS = {...PANE_STRINGS, ...PANEL_STRINGS}

type NoticesProps = Controls & {hindrance: Hindrance | undefined; isStale: boolean}

/** What someone who opens the document has to know before they do anything else. */
export function Notices(props: NoticesProps): ReactNode {
  const text = useText(STRINGS)
  const recheck = (
    <CommandButton command={{type: 'recheck'}} controls={props} text={text('step.recheck')} />
  )
  return (
    <>
      <Handover {...props} />
      <Setback {...props} />
      <Lock {...props} />
      <Overwrites {...props} />
      {props.isStale && (
        <Notice action={recheck} title={text('step.recheck.hint')} tone="primary" />
      )}
    </>
  )
}

/** The reason why the document was sent here, when it was sent back or taken off the path. */
function Handover(controls: Controls): ReactNode {
  const text = useText(STRINGS)
  const {situation} = controls
  const {place} = situation.position
  const offRamp = place?.kind === 'offRamp' ? place : undefined
  const entry = offRamp ? arrivalOf(situation) : changeRequest(situation)
  if (!entry) return null
  return (
    <Person id={entry.completedBy.userId}>
      {(name) => (
        <Notice
          action={offRamp && <StepButton {...controls} />}
          quote={entry.reason}
          title={
            offRamp
              ? text('panel.off-ramp', {name, stage: offRamp.label})
              : text('panel.changes-requested', {name})
          }
          tone="caution"
        />
      )}
    </Person>
  )
}

/** Why the document has to go back before it can go on. */
function Setback(controls: Controls): ReactNode {
  const text = useText(STRINGS)
  const translate = useTranslate()
  const {successor} = controls.situation.facts
  const title = successor
    ? text('panel.successor', {workflow: successor.title})
    : wordRefusals(translate, setbacksOf(controls.situation))
  return title && <Notice action={<StepButton {...controls} />} title={title} tone="caution" />
}

function setbacksOf(situation: Situation): Refusal[] {
  const {position} = situation
  if (position.state === 'stranded') return [refusal('stranded', {slug: position.slug})]
  if (position.place.kind === 'offRamp') return []
  if (needsReview(situation)) return signOffGate(situation)
  return owedStagesGate(situation).slice(0, 1)
}

function StepButton(controls: Controls): ReactNode {
  const text = useText(STRINGS)
  const step = nextStep(controls.situation, controls.actor)
  if (!step) return null
  const label = text(`step.${step.kind}`, {stage: step.to.label})
  return <CommandButton command={step.command} controls={controls} text={label} />
}

function Lock(props: NoticesProps): ReactNode {
  const {situation, actor, hindrance} = props
  const text = useText(STRINGS)
  if (hindrance === 'scheduled')
    return <Notice title={text('hindrance.scheduled')} tone="primary" />
  const stage = hindrance === 'no-permission' ? undefined : lockingStage(situation, actor)
  if (!stage) return null
  const roles = roleLabels(situation.workflow, stage.editorRoles)
  const title =
    roles.length > 0
      ? text('panel.lock-except', {stage: stage.label, roles})
      : text('lock', {stage: stage.label})
  const newRound = offersNewRound(situation) && (
    <CommandButton command={{type: 'restart'}} controls={props} text={text('step.new-round')} />
  )
  return <Notice action={newRound} title={title} tone="primary" />
}

function Overwrites(controls: Controls): ReactNode {
  const {situation} = controls
  const text = useText(STRINGS)
  const translate = useTranslate()
  const type = documentTypeOf(useLiveWorkspace(), situation.document._type)
  const title = wordLiveChange(translate, type, situation)
  if (!title) return null
  return (
    <Notice
      action={
        <CommandButton
          command={{type: 'overwrite'}}
          controls={controls}
          text={text('panel.overwrite')}
        />
      }
      title={title}
      tone="caution"
    />
  )
}
