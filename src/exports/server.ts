export {emailChannel, type WorkflowEmailOptions} from '../server/channels/email'
export type {WorkflowWording} from '../server/channels/message'
export {slackChannel, type WorkflowSlackOptions} from '../server/channels/slack'
export {webhookChannel, type WorkflowWebhookChannelOptions} from '../server/channels/webhook'
export {WorkflowDeliveryError, type WorkflowReport} from '../server/deliver'
export type {
  WorkflowChannel,
  WorkflowEvent,
  WorkflowPerson,
  WorkflowQuorumEvent,
  WorkflowReview,
  WorkflowReminderEvent,
  WorkflowTrailEvent,
  WorkflowViolationEvent,
} from '../server/events'
export {createWorkflowNotifier, type WorkflowNotifier} from '../server/notifier'
export type {WorkflowNotifierOptions} from '../server/Run'
export {createWorkflowWebhookHandler, type WorkflowWebhookOptions} from '../server/webhookHandler'

export {
  createWorkflowPublisher,
  type WorkflowPublication,
  type WorkflowPublisher,
  type WorkflowPublisherOptions,
} from '../server/publisher'
export {
  createWorkflowReviewHandler,
  type WorkflowReviewHandlerOptions,
} from '../server/review/handler'
export type {WorkflowReviewLinkOptions} from '../server/review/link'
