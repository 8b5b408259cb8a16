import {createWorkflowServer, type WorkflowServer} from './createWorkflowServer'
import {optionsFromEnv, type WorkflowServerOverrides} from './setup/optionsFromEnv'

export type {WorkflowServerOverrides}

/**
 * A server that is set up by `SANITY_PROJECT_ID`, `SANITY_DATASET`, `SANITY_AUTH_TOKEN` and
 * `STUDIO_URL`, and by whichever of these are set: `SMTP_URL` with `MAIL_FROM`, `SLACK_WEBHOOK_URL`,
 * `REVIEW_URL` with `REVIEW_SECRET`, `WEBHOOK_SECRET` and `WORKFLOW_LOCALE`. It throws an error
 * that names each one that is missing or wrong.
 */
export function workflowServerFromEnv(overrides: WorkflowServerOverrides = {}): WorkflowServer {
  return createWorkflowServer(optionsFromEnv(overrides))
}
