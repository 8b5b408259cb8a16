import type {ClientConfig, SanityClient} from '@sanity/client'
import {
  performWorkflowTransition,
  WorkflowError,
  type WorkflowScriptOptions,
  type WorkflowTransitionOptions,
  type WorkflowTransitionResult,
} from 'sanity-plugin-workflows/engine'

import type {Lake, RequestSummary, SeedDocument, StoredDocument} from '../../dev-studio/lake'
import {recordsOf, type Unchecked} from '../../src/engine/json'

export const TASKS_DATASET = 'production-comments'

export const isRead = ({path}: RequestSummary): boolean => path.startsWith('/data/doc/')
export const isContentWrite = ({path}: RequestSummary): boolean =>
  /^\/data\/(?:mutate|actions)\/production$/.test(path)
export const isTaskWrite = ({path}: RequestSummary): boolean =>
  path === `/data/mutate/${TASKS_DATASET}`

/** The cause of the refusal that a call ends in. Any other error is thrown on. */
export async function refusalOf(call: Promise<unknown>): Promise<string | undefined> {
  try {
    await call
    return undefined
  } catch (error) {
    if (error instanceof WorkflowError) return error.refusals[0].cause
    throw error
  }
}

/** An article with the id `story` in the local lake, and the people who work on it. */
export class Newsroom {
  constructor(private readonly lake: Lake) {}

  /** Seeds a definition and an article for each set of fields. By default that is one draft. */
  seed(stored: SeedDocument, ...copies: Unchecked[]): void {
    const articles = (copies.length > 0 ? copies : [{}]).map((fields) => ({
      _id: 'drafts.story',
      _type: 'article',
      title: 'First',
      ...fields,
    }))
    this.lake.seed([stored, ...articles])
  }

  /** The client's own retries are off, so that a fault reaches the code under test. */
  client(user: string, config?: ClientConfig): SanityClient {
    return this.lake.client(user, {maxRetries: 0, ...config})
  }

  as(user: string): WorkflowScriptOptions {
    return {
      client: this.client(user),
      currentUserId: `p${user}`,
      documentId: 'story',
      documentType: 'article',
    }
  }

  move(
    user: string,
    targetStatusSlug: string,
    options?: Partial<WorkflowTransitionOptions>,
  ): Promise<WorkflowTransitionResult> {
    return performWorkflowTransition({...this.as(user), targetStatusSlug, ...options})
  }

  get draft(): StoredDocument | undefined {
    return this.lake.document('drafts.story')
  }

  trail(id = 'drafts.story'): Unchecked[] {
    return recordsOf(this.lake.document(id)?.statuses)
  }

  events(id?: string): unknown[] {
    return this.trail(id).map(({event}) => event)
  }

  tasks(status?: 'open' | 'closed'): StoredDocument[] {
    return this.lake
      .documents(TASKS_DATASET)
      .filter((task) => task._type === 'tasks.task' && task.status === (status ?? task.status))
  }

  async closeTasks(): Promise<void> {
    const addon = this.client('eddie', {dataset: TASKS_DATASET})
    for (const {_id} of this.tasks('open')) await addon.patch(_id).set({status: 'closed'}).commit()
  }

  /** Changes a document behind the back of the next write, after that write was decided. */
  interfere(id: string, fields: () => Unchecked, times = 1): void {
    let left = times
    this.lake.inject({
      match: (request) => {
        const document = this.lake.document(id)
        if (document && isContentWrite(request) && left-- > 0) {
          const {_rev, ...content} = document
          this.lake.seed([{...content, ...fields()}])
        }
        return false
      },
      fault: {type: 'delay', ms: 0},
    })
  }
}
