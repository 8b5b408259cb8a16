import {getVersionFromId} from '@sanity/client/csm'
import type {ReactNode} from 'react'

import type {Command} from '../../engine/commands/command'
import {eligibleFor} from '../../engine/definition/roles'
import type {Stage} from '../../engine/definition/workflow'
import {isHeldByComments} from '../../engine/gates/comments'
import {textOf} from '../../engine/json'
import type {Prompt} from '../../engine/questions/prompt'
import {reachedStage} from '../../engine/route'
import type {Situation} from '../../engine/situation'
import {blockingTasks, defaultAssignee} from '../../engine/tasks/stageTasks'
import {
  type WorkflowNewTask,
  WorkflowTransitionConfirmDialog,
} from '../../react/dialogs/ConfirmDialog'
import type {WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {WorkflowTransitionGatedDialog} from '../../react/dialogs/GatedDialog'
import {WorkflowTransitionOffRampDialog} from '../../react/dialogs/OffRampDialog'
import {Notice} from '../../react/Notice'
import type {Person} from '../../store/people/people'
import {wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {usePeople} from '../people/usePeople'
import {usePresence} from '../people/usePresence'
import {CommentsNote} from '../review/CommentsNote'
import {usePluginWorkspace} from '../workspace/workspace'
import {ReasonDialog, StudioDialog} from './dialogs'
import {MissingTasks} from './MissingTasks'
import {OpenThreads} from './OpenThreads'
import {OverwriteDialog} from './OverwriteDialog'
import {RequestChangesDialog} from './RequestChangesDialog'
import {COMMAND_STRINGS} from './strings'
import {useTaskItems} from './useTaskItems'
import {WaitingVersions} from './WaitingVersions'

interface PromptDialogProps extends WorkflowDialogProps {
  prompt: Prompt
  situation: Situation
  command: Command
  /** The document's parts, with a box to tick for each. */
  parts?: ReactNode
  /** Gets the command, with what the person added to it. */
  onConfirm: (command: Command) => void
  /** For what is done on the way, such as ticking an item. The dialog stays open. */
  onAside: (command: Command) => void
}

/** The dialogs that show `parts`. From any other, no part goes along. */
export const LISTS_PARTS: readonly Prompt['kind'][] = [
  'gated',
  'confirm',
  'note',
  'request-changes',
]

/** The commands whose reason is asked for in words of their own. */
const REASON_KINDS = ['bypass', 'requestUnpublishing', 'declineUnpublishing'] as const

export function PromptDialog(props: PromptDialogProps): ReactNode {
  const {prompt, situation, command, parts, onConfirm, onAside, ...state} = props
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  const people = usePresence().labelled(usePeople().value ?? [])
  const {keepsCommentsElsewhere} = usePluginWorkspace()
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
    case 'gated': {
      const stage = reachedStage(situation)
      const hasComments = isHeldByComments(situation, stage)
      const isForComments = hasComments && blockingTasks(situation, stage).length === 0
      return (
        <WorkflowTransitionGatedDialog
          {...state}
          message={wordRefusals(translate, prompt.refusals)}
          onOverride={
            prompt.mayOverride ? (reason) => confirmWith({reason, override: true}) : undefined
          }
          stageLabel={prompt.place.label}
          tasks={tasks}
          title={
            isForComments ? text('command.comments-first', {stage: prompt.place.label}) : undefined
          }
        >
          <MissingTasks disabled={state.busy} onCommand={onAside} situation={situation} />
          {hasComments && <OpenThreads situation={situation} />}
          {parts}
        </WorkflowTransitionGatedDialog>
      )
    }
    case 'confirm':
      return (
        <WorkflowTransitionConfirmDialog
          {...state}
          confirmLabel={
            command.type === 'approve'
              ? text('command.approve-and-move', {stage: prompt.to.label})
              : undefined
          }
          commentsOnTasks={!keepsCommentsElsewhere}
          guidance={prompt.to.guidance}
          onConfirm={({note, assignees}) =>
            confirmWith({reason: note, note: keepsCommentsElsewhere ? undefined : note, assignees})
          }
          stageLabel={prompt.to.label}
          tasks={newTasks(situation, prompt.to, people)}
        >
          {command.type === 'approve' && <CommentsNote comments={situation.facts.comments} />}
          {parts}
        </WorkflowTransitionConfirmDialog>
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
        >
          {prompt.unpublishes && <WaitingVersions copyId={situation.document._id} />}
        </WorkflowTransitionOffRampDialog>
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
        >
          <CommentsNote comments={situation.facts.comments} />
          {parts}
        </WorkflowTransitionConfirmDialog>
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
          <WaitingVersions copyId={situation.document._id} />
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
        >
          {parts}
        </RequestChangesDialog>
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
