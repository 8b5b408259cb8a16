import {WORKFLOW_TRIGGER_FILTER} from '../../server/webhook/triggerFilter'
import type {Host} from './host'

const ROUTE = `import {type WorkflowServer, workflowServerFromEnv} from 'sanity-plugin-workflows/server'

export const dynamic = 'force-dynamic'

// Made at the first request, so that a build needs no secrets.
let server: WorkflowServer | undefined

// Sanity's webhook and the review page.
export const GET = (request: Request) => (server ??= workflowServerFromEnv()).fetch(request)
export const POST = GET
`

const TICK = `import {workflowServerFromEnv} from 'sanity-plugin-workflows/server'

export const dynamic = 'force-dynamic'
export const maxDuration = 60

export async function GET(request: Request) {
  const secret = process.env.CRON_SECRET
  if (!secret || request.headers.get('authorization') !== \`Bearer \${secret}\`)
    return new Response('This needs CRON_SECRET as a bearer token', {status: 401})
  // It stops before the route's time is up, and the next tick goes on from there.
  const {sent} = await workflowServerFromEnv().tick({signal: AbortSignal.timeout(45_000)})
  return Response.json({sent: sent.length})
}
`

export function nextHost(app: string): Host {
  return {
    files: {[`${app}/api/workflows/route.ts`]: ROUTE, [`${app}/api/workflows/tick/route.ts`]: TICK},
    steps: [
      'Set SANITY_PROJECT_ID, SANITY_DATASET, SANITY_AUTH_TOKEN, STUDIO_URL, WEBHOOK_SECRET and CRON_SECRET.',
      'Set SMTP_URL and MAIL_FROM, or SLACK_WEBHOOK_URL. For review links, set REVIEW_SECRET, and REVIEW_URL to https://<your site>/api/workflows.',
      `At sanity.io/manage, add a webhook to https://<your site>/api/workflows for this dataset. Choose create, update and delete, drafts and versions, the projection {_id}, WEBHOOK_SECRET as its secret, and this filter:\n\n   ${WORKFLOW_TRIGGER_FILTER}\n`,
      'Have /api/workflows/tick called at least daily, and hourly if you can, with CRON_SECRET as a bearer token. Vercel does that given this in vercel.json:\n\n   {"crons": [{"path": "/api/workflows/tick", "schedule": "0 * * * *"}]}',
    ],
  }
}
