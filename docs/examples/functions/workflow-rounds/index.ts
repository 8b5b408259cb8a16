import {scheduledEventHandler} from '@sanity/functions'

import {env, notifierFor} from '../../notifier'

/** Runs on a schedule: tries again what failed, sends the day's reminders, and sweeps. */
export const handler = scheduledEventHandler(async ({context}) => {
  // A scheduled Function belongs to no dataset, so it has to be told which.
  const notifier = notifierFor({
    ...context.clientOptions,
    projectId: env('SANITY_PROJECT_ID'),
    dataset: env('SANITY_DATASET'),
  })
  const since = new Date(Date.now() - 2 * 24 * 60 * 60 * 1000)
  const results = await Promise.allSettled([
    notifier.catchUp(),
    notifier.remind({afterDays: 3}),
    notifier.sweep({since}),
  ])

  const errors = results.flatMap((result) => (result.status === 'rejected' ? result.reason : []))
  if (errors.length > 0) throw new AggregateError(errors, 'The workflow rounds were not completed')
})
