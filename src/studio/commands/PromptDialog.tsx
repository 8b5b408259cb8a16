import type {ReactNode} from 'react'

import type {Stage} from '../../engine/definition/workflow'
import {textOf} from '../../engine/json'
import type {Actor} from '../../engine/roles'
import type {Situation} from '../../engine/situation'
import {defaultAssignee} from '../../engine/tasks/duties'
import {
  type WorkflowNewTask,
  WorkflowTransitionConfirmDialog,
} from '../../react/dialogs/ConfirmDialog'
import type {WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {WorkflowTransitionGatedDialog} from '../../react/dialogs/GatedDialog'
import {WorkflowTransitionOffRampDialog} from '../../react/dialogs/OffRampDialog'
import {useText, useTranslate, wordRefusals} from '../i18n/translate'
import type {Person} from '../../store/people'
import {eligibleFor, usePeople} from '../people/usePeople'
import type {Intent} from './intent'
import {MessageDialog} from './MessageDialog'
import {MissingTasks} from './MissingTasks'
import {OverwriteDialog} from './OverwriteDialog'
import type {Prompt} from './promptFor'
import {RequestChangesDialog} from './RequestChangesDialog'
import {COMMAND_STRINGS} from './strings'
import {useTaskItems} from './useTaskItems'

interface PromptDialogProps extends WorkflowDialogProps {
  prompt: Exclude<Prompt, {kind: 'none'}>
  situation: Situation
  actor: Actor
  intent: Intent
  /** Gets the intent, with what the person added to it. */
  onConfirm: (intent: Intent) => void
  /** For what is done on the way, such as ticking an item. The dialog stays open. */
  onAside: (intent: Intent) => void
}

export function PromptDialog(props: PromptDialogProps): ReactNode {
  const {prompt, situation, actor, intent, onConfirm, onAside, ...state} = props
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  const {value: people = []} = usePeople()
  const tasks = useTaskItems(situation, {onTick: onAside, onOpen: state.onCancel})
  const confirmWith = (answer: object): void => onConfirm({...intent, ...answer})

  switch (prompt.kind) {
    case 'refused':
      return (
        <MessageDialog
          {...state}
          error={wordRefusals(translate, prompt.refusals)}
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
          <MissingTasks disabled={state.busy} onIntent={onAside} situation={situation} />
        </WorkflowTransitionGatedDialog>
      )
    case 'confirm':
      return (
        <WorkflowTransitionConfirmDialog
          {...state}
          confirmLabel={
            intent.type === 'approve'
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
          unpublishes={prompt.to.unpublishOnEntry && Boolean(situation.live)}
        />
      )
    case 'overwrite':
      return <OverwriteDialog {...state} onConfirm={confirmWith} situation={situation} />
    case 'request-changes':
      return (
        <RequestChangesDialog
          {...state}
          actor={actor}
          situation={situation}
          onConfirm={confirmWith}
          stages={situation.workflow.stages.slice(0, prompt.from.index)}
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
