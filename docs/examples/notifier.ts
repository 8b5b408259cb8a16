import {type ClientConfig, createClient} from '@sanity/client'
import {createTransport} from 'nodemailer'
import {
  createWorkflowNotifier,
  emailChannel,
  slackChannel,
  type WorkflowNotifier,
} from 'sanity-plugin-workflows/server'

export function env(name: string): string {
  const value = process.env[name]
  if (!value) throw new Error(`Set the environment variable ${name}`)
  return value
}

export function notifierFor(connection: ClientConfig): WorkflowNotifier {
  return createWorkflowNotifier({
    client: createClient({...connection, apiVersion: '2026-04-12', useCdn: false}),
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
export async function makeRounds(notifier: WorkflowNotifier): Promise<void> {
  const since = new Date(Date.now() - 2 * 24 * 60 * 60 * 1000)
  const results = await Promise.allSettled([
    notifier.catchUp(),
    notifier.remind({afterDays: 3}),
    notifier.sweep({since}),
  ])
  const errors = results.flatMap((result) => (result.status === 'rejected' ? result.reason : []))
  if (errors.length > 0) throw new AggregateError(errors, 'The workflow rounds were not completed')
}
