import {createWorkflowReviewHandler} from 'sanity-plugin-workflows/server'

import {clientFor, env} from './notifier'

/** A route in Next.js, at the address in `REVIEW_URL`. A Sanity Function has no address of its own. */
export const GET = createWorkflowReviewHandler({
  client: clientFor({
    projectId: env('SANITY_PROJECT_ID'),
    dataset: env('SANITY_DATASET'),
    token: env('SANITY_TOKEN'),
  }),
  secret: env('REVIEW_SECRET'),
})
export const POST = GET
