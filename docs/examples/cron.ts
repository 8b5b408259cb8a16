import {env, makeRounds, notifierFor} from './notifier'

// For a plan with no scheduled Functions. In a crontab: 0 7-19 * * * npx tsx cron.ts
await makeRounds(
  notifierFor({
    projectId: env('SANITY_PROJECT_ID'),
    dataset: env('SANITY_DATASET'),
    token: env('SANITY_TOKEN'),
  }),
)
