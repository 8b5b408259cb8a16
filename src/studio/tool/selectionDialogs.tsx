import {type ReactNode, useState} from 'react'

import type {Command} from '../../engine/commands/command'
import {eligibleFor} from '../../engine/definition/roles'
import {findPlace, placesOf, type Workflow} from '../../engine/definition/workflow'
import {ReasonField} from '../../react/dialogs/ReasonField'
import {Guidance} from '../../react/Guidance'
import {Notice} from '../../react/Notice'
import {Hint, personChoice, slugChoice} from '../../react/small'
import {PIECE_STRINGS} from '../../react/strings'
import {DeadlineDialog} from '../commands/DeadlineDialog'
import {StudioDialog} from '../commands/dialogs'
import {SelectField} from '../commands/SelectField'
import {useText} from '../i18n/translate'
import {usePeople} from '../people/usePeople'
import {usePresence} from '../people/usePresence'
import {TOOL_STRINGS} from './strings'

const STRINGS = {...PIECE_STRINGS, ...TOOL_STRINGS}

interface Props {
  workflow: Workflow
  onConfirm: (command: Command) => void
  onCancel: () => void
}

export function MoveManyDialog({workflow, onConfirm, onCancel}: Props): ReactNode {
  const text = useText(STRINGS)
  const [to, setTo] = useState(workflow.stages[0].slug)
  const [reason, setReason] = useState('')
  const place = findPlace(workflow, to)
  const offRamp = place?.kind === 'offRamp' ? place : undefined
  const confirm = {
    label: text('selection.move-confirm'),
    tone: offRamp?.tone,
    disabled: offRamp && reason.trim() === '',
    onClick: () => onConfirm({type: 'move', to, reason, note: reason}),
  }
  return (
    <StudioDialog title={text('selection.move-title')} confirm={confirm} onCancel={onCancel}>
      <SelectField
        label={text('selection.to')}
        onChange={setTo}
        choices={placesOf(workflow).map(slugChoice)}
        value={to}
      />
      {place?.kind === 'stage' && !place.publishable && <Hint>{text('selection.new-round')}</Hint>}
      <Guidance blocks={place?.guidance} />
      {offRamp?.unpublishOnEntry && <Notice title={text('dialog.unpublishes')} tone="caution" />}
      <ReasonField
        hint={text(offRamp ? 'dialog.reason-hint' : 'dialog.note-hint')}
        label={text(offRamp ? 'dialog.reason' : 'dialog.note')}
        onChange={setReason}
        value={reason}
      />
    </StudioDialog>
  )
}

export function AssignManyDialog({workflow, onConfirm, onCancel}: Props): ReactNode {
  const text = useText(STRINGS)
  const [role, setRole] = useState(workflow.roles[0]?.slug ?? '')
  const [picked, setPicked] = useState('')
  const people = usePresence().labelled(eligibleFor(usePeople().value ?? [], workflow, role))
  const userId = people.find(({id}) => id === picked)?.id
  const choices = [{value: '', title: text('task.unassigned')}, ...people.map(personChoice)]
  const confirm = {
    label: text('selection.assign-confirm'),
    onClick: () => onConfirm({type: 'assign', role, userId}),
  }
  return (
    <StudioDialog title={text('selection.assign-title')} confirm={confirm} onCancel={onCancel}>
      <SelectField
        label={text('selection.role')}
        onChange={setRole}
        choices={workflow.roles.map(slugChoice)}
        value={role}
      />
      <SelectField
        label={text('selection.person')}
        onChange={setPicked}
        choices={choices}
        value={userId ?? ''}
      />
    </StudioDialog>
  )
}

export function DeadlineManyDialog({onConfirm, onCancel}: Omit<Props, 'workflow'>): ReactNode {
  return (
    <DeadlineDialog
      onCancel={onCancel}
      onConfirm={(date) => onConfirm({type: 'setDeadline', date})}
      title={useText(STRINGS)('selection.deadline-title')}
    />
  )
}
