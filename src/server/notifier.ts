import {textOf} from '../engine/json'
import {WorkflowDeliveryError, type WorkflowReport} from './deliver'
import type {WorkflowViolationEvent} from './events'
import type {WorkflowReminderOptions} from './reminders'
import {requireSecret} from './review/link'
import {Run, type WorkflowNotifierOptions} from './Run'
import {requireHttpUrl} from './url'

/** Each method is safe to repeat and to run at the same time as itself. */
export interface WorkflowNotifier {
  /** Sends a changed document's news. Given a published id, it also checks the live copy. */
  handle(documentId: string): Promise<WorkflowReport>
  /** Sends what failed, or had no trigger, in the last seven days. Run it on a schedule. */
  catchUp(): Promise<WorkflowReport>
  /** Sends each person one digest a day of what is overdue or has waited too long. */
  remind(options?: WorkflowReminderOptions): Promise<WorkflowReport>
  /** Checks every live document. It lists all violations, and sends those that are new. */
  sweep(options?: {
    readonly since?: Date
  }): Promise<WorkflowReport & {violations: WorkflowViolationEvent[]}>
}

/** Its methods reject with a `WorkflowDeliveryError` when a message could not be delivered. */
export function createWorkflowNotifier(options: WorkflowNotifierOptions): WorkflowNotifier {
  checkOptions(options)
  const run = async (work: (run: Run) => Promise<void>): Promise<Run> => {
    const one = new Run(options)
    await work(one)
    if (one.report.failed.length > 0) throw new WorkflowDeliveryError(one.report)
    return one
  }
  return {
    async handle(documentId) {
      if (!textOf(documentId)) throw new TypeError('`handle` takes the id of a document')
      return (await run((one) => one.handle(documentId, {watches: options.watchdog !== false})))
        .report
    },
    catchUp: async () => (await run((one) => one.catchUp())).report,
    remind: async (reminders = {}) => (await run((one) => one.remind(reminders))).report,
    async sweep({since} = {}) {
      const {report, violations} = await run((one) => one.sweep(since))
      return {...report, violations}
    },
  }
}

function checkOptions({client, studioUrl, channels, reviewLinks}: WorkflowNotifierOptions): void {
  if (reviewLinks) requireHttpUrl('reviewLinks.url', reviewLinks.url)
  if (reviewLinks) requireSecret(reviewLinks.secret)
  // Without one, drafts and receipts are invisible, and everything would seem to be in order.
  if (!client.config().token) throw new TypeError('The notifier needs a `client` with a token')
  requireHttpUrl('studioUrl', studioUrl)
  const names = channels.map(({name}) => name)
  const repeated = names.find((name, at) => names.indexOf(name) < at)
  if (repeated !== undefined)
    throw new TypeError(`Two channels are named "${repeated}". Give each a \`name\`.`)
}
