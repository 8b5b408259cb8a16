export {emailChannel, type WorkflowEmailOptions} from '../server/channels/email'
export type {WorkflowLocale} from '../server/channels/locale'
export type {WorkflowWording} from '../server/channels/message'
export {slackChannel, type WorkflowSlackOptions} from '../server/channels/slack'
export {webhookChannel, type WorkflowWebhookChannelOptions} from '../server/channels/webhook'
export {WorkflowDeliveryError, type WorkflowReport} from '../server/delivery/deliver'
export type {
  WorkflowChannel,
  WorkflowEvent,
  WorkflowPerson,
  WorkflowQuorumEvent,
  WorkflowReview,
  WorkflowReminderEvent,
  WorkflowTrailEvent,
  WorkflowUnverifiedEvent,
  WorkflowViolationEvent,
} from '../server/events/events'
export {createWorkflowNotifier, type WorkflowNotifier} from '../server/notifier/notifier'
export type {WorkflowNotifierOptions} from '../server/notifier/options'
export {
  createWorkflowWebhookHandler,
  type WorkflowWebhookOptions,
} from '../server/webhook/webhookHandler'

export {
  createWorkflowPublisher,
  type WorkflowPublisher,
  type WorkflowPublisherOptions,
} from '../server/publisher/publisher'
export {
  createWorkflowReviewHandler,
  type WorkflowReviewHandlerOptions,
} from '../server/review/handler'
export type {WorkflowReviewLinkOptions} from '../server/review/link'
export type {WorkflowPublication} from '../server/publisher/publishIfDue'

export {createWorkflowServer, type WorkflowServer} from '../server/createWorkflowServer'
export {type WorkflowServerOverrides, workflowServerFromEnv} from '../server/workflowServerFromEnv'
export type {WorkflowListenOptions} from '../server/tick/listen'
export type {WorkflowServerOptions} from '../server/tick/options'
export type {WorkflowServerReport} from '../server/tick/ServerRun'
export {WORKFLOW_TRIGGER_FILTER} from '../server/webhook/triggerFilter'
