import {SIGNATURE_HEADER_NAME} from '@sanity/webhook'

import {textOf} from '../engine/json'
import {paced} from '../store/api/paced'
import {checkOptions} from './notifier/options'
import {checkReminders} from './reminders/reminders'
import {createWorkflowReviewHandler} from './review/handler'
import {handleTriggers} from './tick/handleTriggers'
import {listen, type WorkflowListenOptions} from './tick/listen'
import type {WorkflowServerOptions} from './tick/options'
import {ServerRun, type WorkflowServerReport} from './tick/ServerRun'
import {tick} from './tick/tick'
import {createWorkflowWebhookHandler} from './webhook/webhookHandler'

/**
 * Each member is safe to repeat, and to run beside any other, in this process or another. `handle`
 * and `tick` reject with a `WorkflowDeliveryError` if anything failed, and a later tick tries it again.
 */
export interface WorkflowServer {
  /** All that a changed document needs: publishing, messages and the watchdog. */
  readonly handle: (documentId: string) => Promise<WorkflowServerReport>
  /** All that is due on a schedule. It goes on from where the last one ended, so it may be cut off. */
  readonly tick: (options?: {readonly signal?: AbortSignal}) => Promise<WorkflowServerReport>
  /** The webhook and the review page, as one route. */
  readonly fetch: (request: Request) => Promise<Response>
  /** Follows the dataset and ticks, until the signal. It needs no webhook. */
  readonly listen: (options?: WorkflowListenOptions) => Promise<void>
}

/** The notifier, the watchdog, the publisher and the review page in one. */
export function createWorkflowServer(given: WorkflowServerOptions): WorkflowServer {
  checkOptions(given)
  checkReminders(given.reminders ?? {})
  const options = {...given, client: paced(given.client)}
  const {client, reviewLinks, locale, webhookSecret: secret} = options

  const handle: WorkflowServer['handle'] = async (documentId) => {
    if (!textOf(documentId)) throw new TypeError('`handle` takes the id of a document')
    const run = new ServerRun(options)
    await handleTriggers(run, [documentId])
    return run.end()
  }
  const review = reviewLinks && createWorkflowReviewHandler({...reviewLinks, client, locale})
  const webhook =
    secret === undefined ? undefined : createWorkflowWebhookHandler({notifier: {handle}, secret})

  return {
    handle,
    async tick({signal} = {}) {
      const run = new ServerRun(options, signal)
      await run.attempt(() => tick(run))
      return run.end()
    },
    async fetch(request) {
      const isWebhook =
        request.headers.has(SIGNATURE_HEADER_NAME) ||
        (request.method === 'POST' && !new URL(request.url).searchParams.has('token'))
      const [route, off] = isWebhook
        ? [webhook, 'This server has no secret for webhooks']
        : [review, 'This server has no review links']
      return route ? route(request) : new Response(off, {status: 404})
    },
    listen: (listening = {}) => listen(options, listening),
  }
}
