import {type ClientConfig, createClient, type SanityClient} from '@sanity/client'
import {createTransport} from 'nodemailer'
import {
  createWorkflowNotifier,
  createWorkflowPublisher,
  emailChannel,
  slackChannel,
  type WorkflowNotifier,
  type WorkflowPublisher,
  type WorkflowReport,
} from 'sanity-plugin-workflows/server'

export function env(name: string): string {
  const value = process.env[name]
  if (!value) throw new Error(`Set the environment variable ${name}`)
  return value
}

export function clientFor(connection: ClientConfig): SanityClient {
  return createClient({...connection, apiVersion: '2026-04-12', useCdn: false})
}

/** The id of the review route's robot, if its token is not the one that the rest runs with. */
const trustedRobots = process.env.REVIEW_ROBOT_ID?.split(',')

export function publisherFor(connection: ClientConfig): WorkflowPublisher {
  return createWorkflowPublisher({client: clientFor(connection), trustedRobots})
}

export function notifierFor(connection: ClientConfig): WorkflowNotifier {
  return createWorkflowNotifier({
    client: clientFor(connection),
    watchdog: {trustedRobots},
    reviewLinks: {url: env('REVIEW_URL'), secret: env('REVIEW_SECRET')},
    studioUrl: env('STUDIO_URL'),
    channels: [
      emailChannel({
        transport: createTransport(env('SMTP_URL')),
        from: env('MAIL_FROM'),
        batchAfter: 5,
      }),
      slackChannel({url: env('SLACK_WEBHOOK_URL')}),
    ],
  })
}

/** Tries again what failed, sends the day's reminders, and sweeps. */
export async function makeRounds(connection: ClientConfig): Promise<void> {
  const notifier = notifierFor(connection)
  const since = new Date(Date.now() - 2 * 24 * 60 * 60 * 1000)
  const results = await Promise.allSettled([
    publisherFor(connection).catchUp(),
    notifier.catchUp(),
    notifier.remind({afterDays: 3}),
    notifier.sweep({since}),
  ])
  const errors = results.flatMap((result) => (result.status === 'rejected' ? result.reason : []))
  if (errors.length > 0) throw new AggregateError(errors, 'The workflow rounds were not completed')
}

/** Publishes a changed document if it is due, and sends its news. Neither waits on the other's failure. */
export async function handleChange(
  connection: ClientConfig,
  documentId: string,
): Promise<WorkflowReport> {
  const publishing = publisherFor(connection).handle(documentId)
  const notifying = notifierFor(connection).handle(documentId)
  await Promise.allSettled([publishing, notifying])
  return publishing.then(() => notifying)
}
