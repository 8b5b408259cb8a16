import { t as DefinitionItem } from "./_chunks-dts/storedDefinition.js";
import { MouseEvent, ReactNode } from "react";
import "@sanity/ui";
/** What all of the dialogs take. */
interface WorkflowDialogProps {
  onCancel: () => void;
  /** Disables the buttons while the command runs. */
  busy?: boolean;
  /** Why the last try failed. What was typed stays. */
  error?: string;
}
/** A task that the move will create. */
interface WorkflowNewTask {
  title: string;
  required?: boolean;
  /** A user id. */
  assignee?: string;
  /** Who may be picked. Without it, there is no picker. */
  candidates?: readonly {
    id: string;
    name: string;
  }[];
}
interface WorkflowTransitionConfirmDialogProps extends WorkflowDialogProps {
  stageLabel: string;
  /** Portable Text. */
  guidance?: readonly unknown[];
  tasks?: readonly WorkflowNewTask[];
  /** In place of "Move to {stage}". */
  confirmLabel?: string;
  /** `assignees` holds the picks that differ from the suggestion, by the task's index. */
  onConfirm: (answer: {
    note: string;
    assignees: Record<number, string>;
  }) => void;
}
/** Confirms a move: shows the stage's guidance and tasks, and takes an optional note. */
declare function WorkflowTransitionConfirmDialog(props: WorkflowTransitionConfirmDialogProps): ReactNode;
/** The inside of `WorkflowTransitionConfirmDialog`, for a dialog of your own. */
declare function WorkflowTransitionConfirmDialogContent(props: WorkflowTransitionConfirmDialogProps): ReactNode;
/** A task of the current stage, as it is listed. */
interface WorkflowTaskItem {
  id: string;
  title: string;
  state: 'done' | 'open' | 'missing' | 'unreadable';
  required?: boolean;
  /** Already formatted for the reader. */
  due?: string;
  isOverdue?: boolean;
  /** Who has it: a name, or an avatar. */
  assignee?: ReactNode;
  href?: string;
  onOpen?: (event: MouseEvent<HTMLAnchorElement>) => void;
  /** Makes the task a checklist item. */
  onTick?: (done: boolean) => void;
}
interface WorkflowTransitionGatedDialogProps extends WorkflowDialogProps {
  /** The stage whose tasks hold the gate shut. */
  stageLabel: string;
  tasks: readonly WorkflowTaskItem[];
  /** Shown above the tasks. */
  message?: string;
  /** Shown below the tasks. */
  children?: ReactNode;
  /** Offers to override the gate, with a reason. Leave it out for those who may not. */
  onOverride?: (reason: string) => void;
}
/** Shows the tasks that hold a completion gate shut. */
declare function WorkflowTransitionGatedDialog(props: WorkflowTransitionGatedDialogProps): ReactNode;
/** The inside of `WorkflowTransitionGatedDialog`, for a dialog of your own. */
declare function WorkflowTransitionGatedDialogContent(props: WorkflowTransitionGatedDialogProps): ReactNode;
interface WorkflowTransitionOffRampDialogProps extends WorkflowDialogProps {
  offRampLabel: string;
  tone?: 'caution' | 'critical';
  /** Portable Text. */
  guidance?: readonly unknown[];
  /** Warns that the live copy will be removed. */
  unpublishes?: boolean;
  /** What the reason field starts with. */
  initialReason?: string;
  onConfirm: (reason: string) => void;
}
/** Asks for the reason that an off-ramp requires. */
declare function WorkflowTransitionOffRampDialog(props: WorkflowTransitionOffRampDialogProps): ReactNode;
/** The inside of `WorkflowTransitionOffRampDialog`, for a dialog of your own. */
declare function WorkflowTransitionOffRampDialogContent(props: WorkflowTransitionOffRampDialogProps): ReactNode;
interface WorkflowStatusPathProps {
  /** A definition, as stored or as `fetchWorkflowDefinition` returns it. */
  workflow: {
    readonly stages?: readonly object[];
    readonly offRamps?: readonly object[];
  } | null | undefined;
  /** A slug. Without one, the first stage is current. */
  currentStatus?: string | null;
  disabled?: boolean;
  loading?: boolean;
  size?: 'default' | 'compact';
  onSelectStage?: (stage: DefinitionItem) => void;
  onSelectOffRamp?: (offRamp: DefinitionItem) => void;
}
/** Draws a workflow's stages and off-ramps. It applies no rules, and needs no Studio. */
declare function WorkflowStatusPath(props: WorkflowStatusPathProps): ReactNode;
export { WorkflowStatusPath, type WorkflowStatusPathProps, WorkflowTransitionConfirmDialog, WorkflowTransitionConfirmDialogContent, type WorkflowTransitionConfirmDialogProps, WorkflowTransitionGatedDialog, WorkflowTransitionGatedDialogContent, type WorkflowTransitionGatedDialogProps, WorkflowTransitionOffRampDialog, WorkflowTransitionOffRampDialogContent, type WorkflowTransitionOffRampDialogProps };