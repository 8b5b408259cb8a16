import {
  defineBlueprint,
  defineDocumentFunction,
  defineRobotToken,
  defineScheduledFunction,
} from '@sanity/blueprints'

const projectId = 'your-project-id'
const dataset = 'production'

export default defineBlueprint({
  resources: [
    defineDocumentFunction({
      name: 'workflow-events',
      // A scheduled Function needs a stack that belongs to the organization, where this is required.
      project: projectId,
      timeout: 120,
      event: {
        on: ['create', 'update', 'delete'],
        // Without it, the Function runs for every dataset of the project.
        resource: {type: 'dataset', id: `${projectId}.${dataset}`},
        // List the types that have a workflow. A draft matters only when it goes, or its trail changes.
        filter: `_type in ["article"] && (
          !(_id in path("drafts.**") || _id in path("versions.**")) ||
          !defined(after()._id) ||
          coalesce(count(before().statuses), 0) != coalesce(count(after().statuses), 0)
        )`,
        projection: '{_id}',
        includeDrafts: true,
        includeAllVersions: true,
      },
    }),
    defineRobotToken({
      name: 'workflow-robot',
      memberships: [{resourceType: 'project', resourceId: projectId, roleNames: ['editor']}],
    }),
    defineScheduledFunction({
      name: 'workflow-rounds',
      timeout: 600,
      // Hourly is the most that the Growth plan allows.
      event: {expression: '0 7-19 * * *'},
      env: {SANITY_PROJECT_ID: projectId, SANITY_DATASET: dataset},
      robotToken: '$.resources.workflow-robot.token',
    }),
  ],
})
