import {getPublishedId} from '@sanity/client/csm'

import {hash} from '../content/fingerprint'

/** One of Studio's tasks on a document. */
export interface Task {
  readonly id: string
  readonly title: string
  readonly closed: boolean
  readonly assignee?: string
  readonly dueBy?: string
  /** The visit that owed it. Absent on tasks made by hand or by another plugin. */
  readonly visitKey?: string
  /** Closed because its visit was undone, not because anyone did it. */
  readonly cancelled?: boolean
}

export type TaskFacts =
  | {readonly source: 'tasks'; readonly tasks: readonly Task[]}
  /** The project has no Tasks feature, so templates are ticked off in the trail. */
  | {readonly source: 'checklist'}
  | {readonly source: 'unavailable'; readonly missingGrant?: string | undefined}

/** The same for everyone who works it out, so creating a task twice creates it once. */
export function taskIdOf(documentId: string, visitKey: string, templateKey: string): string {
  return `workflow-task-${hash(JSON.stringify([getPublishedId(documentId), visitKey, templateKey]))}`
}
