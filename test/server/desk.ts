import {type Command, runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {
  createWorkflowNotifier,
  type WorkflowChannel,
  type WorkflowEvent,
  type WorkflowNotifierOptions,
} from 'sanity-plugin-workflows/server'

import type {Lake} from '../../dev-studio/lake'
import {Newsroom} from '../store/newsroom'

export const STUDIO_URL = 'https://studio.example.com/news'

/** A newsroom with a notifier, and a personal channel that keeps what it is sent. */
export class Desk extends Newsroom {
  readonly received: WorkflowEvent[] = []
  readonly inbox: WorkflowChannel = {
    name: 'inbox',
    personal: true,
    send: (event) => void this.received.push(event),
  }

  constructor(private readonly backend: Lake) {
    super(backend)
  }

  notifier(options?: Partial<WorkflowNotifierOptions>) {
    const notifier = createWorkflowNotifier({
      client: this.client('ada'),
      studioUrl: STUDIO_URL,
      channels: [this.inbox],
      ...options,
    })
    // What runs on a schedule runs later, when queries have caught up.
    const later = (call) => (given?) => (this.backend.settle(), call(given))
    const {handle, catchUp, remind, sweep} = notifier
    return {handle, catchUp: later(catchUp), remind: later(remind), sweep: later(sweep)}
  }

  act(user: string, command: Command, documentId = 'story') {
    return runWorkflowCommand({...this.as(user), documentId, command})
  }

  /** What has arrived since the last look, as `type to whom`. */
  news(): string[] {
    return this.received
      .splice(0)
      .map(({type, recipients}) => `${type} to ${recipients.map(({id}) => id.slice(1))}`)
  }

  /** Runs a command and its trigger. */
  async newsOf(user: string, command: Command): Promise<string[]> {
    await this.act(user, command)
    await this.notifier().handle('drafts.story')
    return this.news()
  }

  /** As any token can, with no regard for the workflow. */
  async publish(): Promise<void> {
    await this.backend.client('eddie').action({
      actionType: 'sanity.action.document.publish',
      draftId: 'drafts.story',
      publishedId: 'story',
    })
  }
}

export const assigned = (roles: Record<string, string>) => ({
  assignments: Object.entries(roles).map(([assignmentType, userId]) => ({
    _type: 'assignment',
    _key: assignmentType,
    assignmentType,
    userId,
  })),
})

export const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString()
