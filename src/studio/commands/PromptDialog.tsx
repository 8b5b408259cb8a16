import {getVersionFromId} from '@sanity/client/csm'
import type {ReactNode} from 'react'

import type {Command} from '../../engine/commands/command'
import {eligibleFor} from '../../engine/definition/roles'
import type {Stage} from '../../engine/definition/workflow'
import {textOf} from '../../engine/json'
import type {Prompt} from '../../engine/questions/prompt'
import type {Situation} from '../../engine/situation'
import {defaultAssignee} from '../../engine/tasks/stageTasks'
import {
  type WorkflowNewTask,
  WorkflowTransitionConfirmDialog,
} from '../../react/dialogs/ConfirmDialog'
import type {WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {WorkflowTransitionGatedDialog} from '../../react/dialogs/GatedDialog'
import {WorkflowTransitionOffRampDialog} from '../../react/dialogs/OffRampDialog'
import {Notice} from '../../react/Notice'
import type {Person} from '../../store/people'
import {wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {usePeople} from '../people/usePeople'
import {ReasonDialog, StudioDialog} from './dialogs'
import {MissingTasks} from './MissingTasks'
import {OverwriteDialog} from './OverwriteDialog'
import {RequestChangesDialog} from './RequestChangesDialog'
import {COMMAND_STRINGS} from './strings'
import {useTaskItems} from './useTaskItems'

interface PromptDialogProps extends WorkflowDialogProps {
  prompt: Prompt
  situation: Situation
  command: Command
  /** Gets the command, with what the person added to it. */
  onConfirm: (command: Command) => void
  /** For what is done on the way, such as ticking an item. The dialog stays open. */
  onAside: (command: Command) => void
}

/** The commands whose reason is asked for in words of their own. */
const REASON_KINDS = ['bypass', 'requestUnpublishing', 'declineUnpublishing'] as const

export function PromptDialog(props: PromptDialogProps): ReactNode {
  const {prompt, situation, command, onConfirm, onAside, ...state} = props
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  const {value: people = []} = usePeople()
  const tasks = useTaskItems(situation, {onTick: onAside, onOpen: state.onCancel})
  const confirmWith = (answer: object): void => onConfirm({...command, ...answer})

  switch (prompt.kind) {
    case 'refused':
      return (
        <StudioDialog
          {...state}
          error={state.error ?? wordRefusals(translate, prompt.refusals)}
          title={text('command.failed')}
        />
      )
    case 'gated':
      return (
        <WorkflowTransitionGatedDialog
          {...state}
          message={wordRefusals(translate, prompt.refusals)}
          onOverride={
            prompt.mayOverride ? (reason) => confirmWith({reason, override: true}) : undefined
          }
          stageLabel={prompt.place.label}
          tasks={tasks}
        >
          <MissingTasks disabled={state.busy} onCommand={onAside} situation={situation} />
        </WorkflowTransitionGatedDialog>
      )
    case 'confirm':
      return (
        <WorkflowTransitionConfirmDialog
          {...state}
          confirmLabel={
            command.type === 'approve'
              ? text('command.approve-and-move', {stage: prompt.to.label})
              : undefined
          }
          guidance={prompt.to.guidance}
          onConfirm={({note, assignees}) => confirmWith({reason: note, note, assignees})}
          stageLabel={prompt.to.label}
          tasks={newTasks(situation, prompt.to, people)}
        />
      )
    case 'off-ramp':
      return (
        <WorkflowTransitionOffRampDialog
          {...state}
          guidance={prompt.to.guidance}
          initialReason={textOf(situation.document.pendingTransitionReason)}
          offRampLabel={prompt.to.label}
          onConfirm={(reason) => confirmWith({reason})}
          tone={prompt.to.tone}
          unpublishes={prompt.unpublishes}
        />
      )
    case 'reason': {
      const kind = REASON_KINDS.find((type) => type === command.type) ?? 'other'
      const isSignOffOnly = kind === 'bypass' && getVersionFromId(situation.document._id)
      return (
        <ReasonDialog
          {...state}
          confirm={{
            label: text(`reason.${kind}.confirm`),
            tone: kind === 'bypass' ? 'critical' : undefined,
          }}
          onConfirm={(reason) => confirmWith({reason})}
          question={{label: text('command.reason'), hint: text('command.overwrite-reason-hint')}}
          title={text(`reason.${kind}`)}
        >
          {kind === 'bypass' && (
            <Notice
              title={text(isSignOffOnly ? 'reason.bypass.in-release' : 'reason.bypass.hint')}
              tone="caution"
            />
          )}
        </ReasonDialog>
      )
    }
    case 'note':
      return (
        <WorkflowTransitionConfirmDialog
          {...state}
          confirmLabel={text('command.approve')}
          onConfirm={({note}) => confirmWith({reason: note})}
          stageLabel=""
        />
      )
    case 'take-down':
      return (
        <StudioDialog
          {...state}
          confirm={{
            label: text('command.take-down'),
            tone: 'critical',
            onClick: () => onConfirm(command),
          }}
          title={text('command.take-down')}
        >
          <Notice title={text('command.take-down-hint')} tone="caution" />
        </StudioDialog>
      )
    case 'overwrite':
      return <OverwriteDialog {...state} onConfirm={confirmWith} situation={situation} />
    case 'request-changes':
      return (
        <RequestChangesDialog
          {...state}
          situation={situation}
          onConfirm={confirmWith}
          stages={prompt.stages}
        />
      )
  }
}

function newTasks(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
): WorkflowNewTask[] {
  const isChecklist = situation.facts.tasks?.source === 'checklist'
  return stage.tasks.map((template) => {
    const assignee = defaultAssignee(situation, template)
    const eligible = eligibleFor(people, situation.workflow, template.assigneeRole)
    const candidates = people.filter(
      (person) => person.id === assignee || eligible.includes(person),
    )
    const {title, required} = template
    return {title, required, assignee, candidates: isChecklist ? undefined : candidates}
  })
}
