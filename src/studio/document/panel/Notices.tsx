import type {ReactNode} from 'react'

import {type DocumentNotice, noticesFor} from '../../../engine/questions/notices'
import {RECHECK_STEP} from '../../../engine/questions/steps'
import {takenDown} from '../../../engine/questions/takenDown'
import type {TrailEntry} from '../../../engine/trail/entry'
import {Notice} from '../../../react/Notice'
import {titlesOf, wordFailure, wordRefusals} from '../../i18n/refusals'
import {useText} from '../../i18n/translate'
import {Person} from '../../people/Person'
import {useReason} from '../../workspace/useReason'
import {wordLiveChange} from '../answers'
import {PANE_STRINGS} from '../strings'
import {TakenDownNotice, WaitingVersions} from '../TakeDownNotices'
import type {Controls} from './controls'
import {StepButton} from './StepButton'
import {PANEL_STRINGS} from './strings'

const STRINGS = {...PANE_STRINGS, ...PANEL_STRINGS}

export function Notices(controls: Controls): ReactNode {
  const {situation, actor, readOnlyReason, isVerdictStale} = controls
  const text = useText(STRINGS)
  // Someone who cannot edit here in any case need not hear of a lock.
  const hidesLock = readOnlyReason === 'scheduled' || readOnlyReason === 'no-permission'
  return (
    <>
      {noticesFor(situation, actor)
        .filter(({kind}) => kind !== 'lock' || !hidesLock)
        .map((notice) => (
          <OneNotice controls={controls} key={notice.kind} notice={notice} />
        ))}
      {takenDown(situation) && <WaitingVersions copyId={situation.document._id} />}
      {readOnlyReason === 'scheduled' && (
        <Notice title={text('hindrance.scheduled')} tone="primary" />
      )}
      {isVerdictStale && (
        <Notice
          action={<StepButton controls={controls} step={RECHECK_STEP} />}
          title={text('step.recheck.hint')}
          tone="primary"
        />
      )}
    </>
  )
}

function OneNotice({controls, notice}: {controls: Controls; notice: DocumentNotice}): ReactNode {
  const {situation, schemaType, translate} = controls
  const text = useText(STRINGS)
  const action = (
    <>
      <StepButton controls={controls} step={notice.otherStep} />
      <StepButton controls={controls} step={notice.step} />
    </>
  )
  const draw = (title: string, quote?: string): ReactNode => (
    <Notice
      action={action}
      quote={quote}
      title={title}
      tone={notice.kind === 'lock' ? 'primary' : 'caution'}
    />
  )
  const reason = useReason(
    situation.document._id,
    'entry' in notice && notice.kind !== 'replaced' ? notice.entry : undefined,
  )
  const quote = reason.state === 'failed' ? wordFailure(translate, reason.error) : reason.value
  const quoting = ({completedBy}: TrailEntry, title: (name: string) => string): ReactNode => (
    <Person id={completedBy.userId}>{(name) => draw(title(name), quote)}</Person>
  )

  switch (notice.kind) {
    case 'off-ramp':
      return quoting(notice.entry, (name) =>
        text('panel.off-ramp', {name, stage: notice.place.label}),
      )
    case 'changes-requested':
      return quoting(notice.entry, (name) => text('panel.changes-requested', {name}))
    case 'replaced':
    case 'bypassed':
    case 'take-down':
      return quoting(notice.entry, (name) => text(`panel.${notice.kind}`, {name}))
    case 'taken-down':
      return <TakenDownNotice action={action} documentId={situation.document._id} down={notice} />
    case 'publish-failed':
      return draw(text('panel.publish-failed'), quote)
    case 'successor':
      return draw(text('panel.successor', {workflow: notice.workflow.title}))
    case 'setback': {
      const fields = titlesOf(schemaType, notice.changed)
      return draw(
        wordRefusals(translate, [notice.refusal]),
        notice.changed.length > 0 ? text('panel.changed', {fields}) : undefined,
      )
    }
    case 'tasks-unreadable':
      return draw(wordRefusals(translate, [notice.refusal]))
    case 'lock': {
      const details = {stage: notice.stage.label, roles: notice.editors}
      return draw(text(notice.editors.length > 0 ? 'panel.lock-except' : 'lock', details))
    }
    case 'live-changed':
      return draw(wordLiveChange(translate, schemaType, situation.workflow, notice.change))
  }
}
