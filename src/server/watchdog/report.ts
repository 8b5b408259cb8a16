import {administratorsOf} from '../audience/audience'
import {recipientsOf, type RunContext} from '../run/context'
import type {
  WorkflowEvent,
  WorkflowPerson,
  WorkflowUnverifiedEvent,
  WorkflowViolationEvent,
} from '../events/events'

export interface WorkflowWatchdogOptions {
  /** Types not to check, such as `liveEdit` types, which have no publish to gate. */
  readonly exclude?: readonly string[]
  /** The ids of the users to tell. Default: the project's administrators. */
  readonly recipients?: readonly string[]
  /** The ids of robots that may write entries in people's names, as the notifier's own token may. */
  readonly trustedRobots?: readonly string[]
}

/** What the watchdog makes of one page. With none of these, it is in order. */
export interface Report {
  readonly violation?: WorkflowViolationEvent
  /** Its record was deleted or shortened. */
  readonly loss?: WorkflowViolationEvent
  readonly isUnverified?: boolean
  /** It arrived whole from nowhere, which the administrators are told of. */
  readonly arrival?: WorkflowUnverifiedEvent
}

export function alarmsIn(report: Report | undefined): WorkflowViolationEvent[] {
  return [report?.violation, report?.loss].filter((alarm) => alarm !== undefined)
}

export async function recipientsFor(
  context: RunContext,
  {recipients}: WorkflowWatchdogOptions,
): Promise<WorkflowPerson[]> {
  const people = await context.people()
  return recipientsOf(people, recipients ?? administratorsOf(people))
}

export function mergeArrivals(events: readonly WorkflowEvent[]): WorkflowEvent[] {
  const arrivals = events.filter((event) => event.type === 'unverified')
  return arrivals
    .slice(0, 1)
    .map((first) => ({...first, documents: arrivals.map(({document}) => document)}))
}
