import {createWorkflowWebhookHandler} from 'sanity-plugin-workflows/server'

import {env, handleChange} from './notifier'

/** A route in Next.js. Any framework that passes a `Request` and takes a `Response` will do. */
export const POST = createWorkflowWebhookHandler({
  secret: env('SANITY_WEBHOOK_SECRET'),
  notifier: {
    handle: (documentId) =>
      handleChange(
        {
          projectId: env('SANITY_PROJECT_ID'),
          dataset: env('SANITY_DATASET'),
          token: env('SANITY_TOKEN'),
        },
        documentId,
      ),
  },
})
