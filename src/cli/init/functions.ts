import type {Host} from './host'

const EVENTS = `import {documentEventHandler} from '@sanity/functions'
import {workflowServerFromEnv} from 'sanity-plugin-workflows/server'

export const handler = documentEventHandler<{_id: string}>(async ({context, event}) => {
  await workflowServerFromEnv({clientOptions: context.clientOptions}).handle(event.data._id)
})
`

const TICK = `import {scheduledEventHandler} from '@sanity/functions'
import {workflowServerFromEnv} from 'sanity-plugin-workflows/server'

export const handler = scheduledEventHandler(async ({context}) => {
  const server = workflowServerFromEnv({clientOptions: {token: context.clientOptions?.token}})
  // It stops before the Function's time is up, and the next tick goes on from there.
  await server.tick({signal: AbortSignal.timeout(540_000)})
})
`

const blueprint = (projectId: string, dataset: string): string => `import {
  defineBlueprint,
  defineDocumentFunction,
  defineRobotToken,
  defineScheduledFunction,
} from '@sanity/blueprints'
import {WORKFLOW_TRIGGER_FILTER} from 'sanity-plugin-workflows/server'

const projectId = '${projectId}'
const dataset = '${dataset}'

export default defineBlueprint({
  resources: [
    defineRobotToken({
      name: 'workflow-robot',
      memberships: [{resourceType: 'project', resourceId: projectId, roleNames: ['editor']}],
    }),
    defineDocumentFunction({
      name: 'workflow-events',
      project: projectId,
      timeout: 120,
      event: {
        on: ['create', 'update', 'delete'],
        // Without it, the Function runs for every dataset of the project.
        resource: {type: 'dataset', id: \`\${projectId}.\${dataset}\`},
        filter: WORKFLOW_TRIGGER_FILTER,
        projection: '{_id}',
        includeDrafts: true,
        includeAllVersions: true,
      },
    }),
    defineScheduledFunction({
      name: 'workflow-tick',
      timeout: 600,
      // Hourly is the most that the Growth plan allows.
      event: {expression: '0 * * * *'},
      env: {SANITY_PROJECT_ID: projectId, SANITY_DATASET: dataset},
      robotToken: '$.resources.workflow-robot.token',
    }),
  ],
})
`

export function functionsHost({projectId, dataset}: {projectId?: string; dataset?: string}): Host {
  if (!projectId || !dataset)
    throw new Error(
      "Run this in your Studio's folder, or name the project with --project-id and --dataset.",
    )
  if (!/^[-\w~]+$/.test(projectId + dataset))
    throw new Error(
      'A project id and a dataset name have only letters, digits, dashes and underscores.',
    )
  return {
    files: {
      'sanity.blueprint.ts': blueprint(projectId, dataset),
      'functions/workflow-events/index.ts': EVENTS,
      'functions/workflow-tick/index.ts': TICK,
    },
    steps: [
      'Install what they import, beside the plugin: npm install @sanity/blueprints @sanity/functions',
      `Deploy them for the dataset ${dataset} of the project ${projectId}: npx sanity blueprints deploy. A scheduled Function needs a stack that belongs to your organization.`,
      'Give both the same STUDIO_URL, and SMTP_URL and MAIL_FROM or SLACK_WEBHOOK_URL. They fail until they have STUDIO_URL.\n   npx sanity functions env add workflow-events STUDIO_URL https://example.sanity.studio\n   npx sanity functions env add workflow-tick STUDIO_URL https://example.sanity.studio',
      'For review links, give both REVIEW_URL and REVIEW_SECRET too. A Function has no address, so the page itself needs `serve` or `init next`, with the same variables.',
    ],
  }
}
