import {scheduledEventHandler} from '@sanity/functions'

import {env, makeRounds} from '../../notifier'

/** Runs on a schedule. Such a Function belongs to no dataset, so it has to be told which. */
export const handler = scheduledEventHandler(({context}) =>
  makeRounds({
    ...context.clientOptions,
    projectId: env('SANITY_PROJECT_ID'),
    dataset: env('SANITY_DATASET'),
  }),
)
