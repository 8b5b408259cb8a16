import {textOf} from '../../engine/json'
import {beat} from '../../store/receipts/heartbeat'
import {WorkflowDeliveryError, type WorkflowReport} from '../delivery/deliver'
import type {WorkflowViolationEvent} from '../events/events'
import type {WorkflowReminderOptions} from '../reminders/reminders'
import {catchUp} from './catchUp'
import {NotifierRun} from './NotifierRun'
import {checkOptions, jobsOf, type WorkflowNotifierOptions} from './options'
import {remind} from './remind'
import {sweep} from './sweep'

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
  const run = async (work: (run: NotifierRun) => Promise<void>): Promise<NotifierRun> => {
    const one = new NotifierRun(options)
    await work(one)
    if (one.report.failed.length > 0) throw new WorkflowDeliveryError(one.report)
    return one
  }
  return {
    async handle(documentId) {
      if (!textOf(documentId)) throw new TypeError('`handle` takes the id of a document')
      const {report} = await run(async (one) => {
        const {found} = await one.handle(documentId)
        await one.tellOnTrigger(found ? [found] : [])
      })
      return report
    },
    async catchUp() {
      const {report} = await run(async (one) => {
        await one.attempt(() => beat(one.context.backend.client, jobsOf(options)))
        await catchUp(one)
      })
      return report
    },
    remind: async (reminders = {}) => (await run((one) => remind(one, reminders))).report,
    async sweep({since} = {}) {
      const {report, violations} = await run((one) => sweep(one, since))
      return {...report, violations}
    },
  }
}
