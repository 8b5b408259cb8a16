import {env, makeRounds} from './notifier'

// For a plan with no scheduled Functions. In a crontab: 0 7-19 * * * npx tsx cron.ts
await makeRounds({
  projectId: env('SANITY_PROJECT_ID'),
  dataset: env('SANITY_DATASET'),
  token: env('SANITY_TOKEN'),
})
