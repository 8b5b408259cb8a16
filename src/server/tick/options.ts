import type {SanityClient} from '@sanity/client'

import type {WorkflowNotifierOptions} from '../notifier/options'
import type {WorkflowReminderOptions} from '../reminders/reminders'
import type {WorkflowReviewHandlerOptions} from '../review/handler'
import type {WorkflowReviewLinkOptions} from '../review/link'

export interface WorkflowServerOptions extends WorkflowNotifierOptions {
  /** A client with the token of a robot that has the Editor role. */
  readonly client: SanityClient
  /** Turns on review links. `url` is the public address of `fetch`. */
  readonly reviewLinks?: WorkflowReviewLinkOptions &
    Pick<WorkflowReviewHandlerOptions, 'previewUrl' | 'wording'>
  /** Has `fetch` take Sanity's webhooks that are signed with this. */
  readonly webhookSecret?: string
  /** The ids of robots that may write entries in people's names, as the client's own token may. */
  readonly trustedRobots?: readonly string[]
  /** They go out with the first tick after seven in the morning. */
  readonly reminders?: WorkflowReminderOptions
}
