import {type ReactNode, useState} from 'react'

import type {Command} from '../../../engine/commands/command'
import {findPlace, placesOf, type Workflow} from '../../../engine/definition/workflow'
import {DialogBody, DialogFrame} from '../../../react/dialogs/DialogFrame'
import {ReasonField} from '../../../react/dialogs/ReasonField'
import {Guidance} from '../../../react/Guidance'
import {Notice} from '../../../react/Notice'
import {PIECE_STRINGS} from '../../../react/strings'
import {SelectField} from '../../commands/SelectField'
import {useText} from '../../i18n/translate'
import {eligibleFor, usePeople} from '../../people/usePeople'
import {TOOL_STRINGS} from '../strings'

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
    <DialogFrame onClose={onCancel} title={text('selection.move-title')}>
      <DialogBody confirm={confirm} onCancel={onCancel}>
        <SelectField
          label={text('selection.to')}
          onChange={setTo}
          options={placesOf(workflow)}
          value={to}
        />
        <Guidance blocks={place?.guidance} />
        {offRamp?.unpublishOnEntry && <Notice title={text('dialog.unpublishes')} tone="caution" />}
        <ReasonField
          hint={text(offRamp ? 'dialog.reason-hint' : 'dialog.note-hint')}
          label={text(offRamp ? 'dialog.reason' : 'dialog.note')}
          onChange={setReason}
          value={reason}
        />
      </DialogBody>
    </DialogFrame>
  )
}

export function AssignManyDialog({workflow, onConfirm, onCancel}: Props): ReactNode {
  const text = useText(STRINGS)
  const [role, setRole] = useState(workflow.roles[0]?.slug ?? '')
  const [picked, setPicked] = useState('')
  const people = eligibleFor(usePeople().value ?? [], workflow, role)
  const userId = people.find(({id}) => id === picked)?.id
  const options = [
    {slug: '', label: text('task.unassigned')},
    ...people.map(({id, name}) => ({slug: id, label: name})),
  ]
  const confirm = {
    label: text('selection.assign-confirm'),
    onClick: () => onConfirm({type: 'assign', role, userId}),
  }
  return (
    <DialogFrame onClose={onCancel} title={text('selection.assign-title')}>
      <DialogBody confirm={confirm} onCancel={onCancel}>
        <SelectField
          label={text('selection.role')}
          onChange={setRole}
          options={workflow.roles}
          value={role}
        />
        <SelectField
          label={text('selection.person')}
          onChange={setPicked}
          options={options}
          value={userId ?? ''}
        />
      </DialogBody>
    </DialogFrame>
  )
}
