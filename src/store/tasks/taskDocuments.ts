import type {IdentifiedSanityDocumentStub} from '@sanity/client'
import {getPublishedId, getVersionFromId} from '@sanity/client/csm'

import {type ContentDocument} from '../../engine/content/document'
import {titleOf} from '../../engine/content/title'
import {paragraph} from '../../engine/definition/FieldReader'
import type {WorkingDays} from '../../engine/definition/readWorkingDays'
import {dueDay} from '../../engine/time/workingDays'
import type {StageTask} from '../../engine/tasks/stageTasks'

/** Where the tasks' document lives, and who is creating them. */
export interface TaskOrigin {
  readonly document: ContentDocument
  readonly projectId?: string
  readonly dataset?: string
  readonly userId: string
  readonly now: string
  readonly workingDays?: WorkingDays
  readonly studio?: StudioAddress
}

/** Lets Sanity's own notifications link back to the task. Only Studio knows it. */
export interface StudioAddress {
  readonly taskUrl: (taskId: string) => string
  readonly workspaceName: string
  readonly workspaceTitle: string
  /** Before 6.7, Studio lists a version's tasks by the version's own id. */
  readonly refersToVersions: boolean
}

/** A task as Studio's own form would have written it. */
export function taskDocument(
  stageTask: StageTask,
  origin: TaskOrigin,
): IdentifiedSanityDocumentStub {
  const {template, taskId, assignee, arrival, visitKey} = stageTask
  const {document, studio} = origin
  const authorId = authorOf(stageTask, origin)
  const release = getVersionFromId(document._id)
  const began = Date.parse(arrival?.completedAt ?? '') || Date.parse(origin.now)
  return {
    _id: taskId,
    _type: 'tasks.task',
    title: template.title,
    description: template.description.length > 0 ? template.description : undefined,
    status: 'open',
    authorId,
    assignedTo: assignee,
    subscribers: subscribersOf(stageTask, origin),
    // Despite its name this is a time, and Studio hides a task that lacks it.
    createdByUser: origin.now,
    dueBy:
      template.dueInDays === undefined
        ? undefined
        : dueDay(origin.workingDays, began, template.dueInDays),
    target: {
      documentType: document._type,
      documentVersionId: studio?.refersToVersions ? undefined : release,
      document: {
        _type: 'crossDatasetReference',
        _ref: release && studio?.refersToVersions ? document._id : getPublishedId(document._id),
        _dataset: origin.dataset,
        _projectId: origin.projectId,
        _weak: true,
      },
    },
    context: {
      // The one place where Studio's task form does not warn of an unknown field.
      payload: {workflow: {documentId: getPublishedId(document._id), visitKey}},
      notification: studio && {
        ...notification(studio, taskId),
        targetContentTitle: titleOf(document) ?? null,
        targetContentImageUrl: null,
      },
    },
  }
}

/** The mover's note, as a comment on a task. */
export function noteDocument(
  stageTask: StageTask,
  note: string,
  origin: TaskOrigin,
): IdentifiedSanityDocumentStub {
  const {studio} = origin
  return {
    _id: `${stageTask.taskId}-note`,
    _type: 'comment',
    authorId: authorOf(stageTask, origin),
    message: [paragraph(note)],
    status: 'open',
    threadId: `${stageTask.taskId}-thread`,
    reactions: [],
    target: {
      documentType: 'tasks.task',
      document: {_type: 'reference', _ref: stageTask.taskId, _weak: true},
    },
    context: {
      tool: 'structure',
      payload: {workspace: studio?.workspaceName},
      notification: studio && {
        ...notification(studio, stageTask.taskId),
        documentTitle: stageTask.template.title,
        subscribers: subscribersOf(stageTask, origin),
      },
    },
  }
}

function authorOf({arrival}: StageTask, {userId}: TaskOrigin): string {
  return arrival?.event ? arrival.completedBy.userId : userId
}

function subscribersOf(stageTask: StageTask, origin: TaskOrigin): string[] {
  return [
    ...new Set([authorOf(stageTask, origin), ...(stageTask.assignee ? [stageTask.assignee] : [])]),
  ]
}

function notification(
  {taskUrl, workspaceName, workspaceTitle}: StudioAddress,
  taskId: string,
): Record<string, string> {
  return {url: taskUrl(taskId), workspaceName, workspaceTitle}
}
