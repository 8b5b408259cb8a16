import {
  defineBlueprint,
  defineDocumentFunction,
  defineRobotToken,
  defineScheduledFunction,
} from '@sanity/blueprints'

const projectId = 'your-project-id'

export default defineBlueprint({
  resources: [
    defineDocumentFunction({
      name: 'workflow-events',
      timeout: 120,
      event: {
        on: ['create', 'update'],
        // List the types that have a workflow. A draft matters only when its trail has grown.
        filter: `_type in ["article"] && (
          !(_id in path("drafts.**") || _id in path("versions.**")) ||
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
      event: {expression: '0 7-19 * * *'},
      robotToken: '$.resources.workflow-robot.token',
    }),
  ],
})
