import type {WorkflowDelivery} from '../../server/delivery/deliver'
import type {WorkflowListenOptions} from '../../server/tick/listen'
import {WorkflowServerError} from '../../server/tick/ServerRun'
import {errorMessage} from '../../store/api/apiError'
import {inert, type Terminal} from '../terminal'

/** A line for each thing that the server does, and for each cause of a failure. */
export function logTo({say, complain}: Terminal): Required<Omit<WorkflowListenOptions, 'signal'>> {
  const stamped = (line: string): string =>
    `${new Date().toISOString().slice(0, 19)}Z  ${inert(line)}`
  return {
    onReport({publications, sent, held}) {
      for (const {documentId, state, refusals} of publications) {
        const why = refusals.map(({message}) => message).join(' ')
        say(
          stamped(
            state === 'published'
              ? `Published ${documentId}`
              : `Did not publish ${documentId}: ${why}`,
          ),
        )
      }
      for (const delivery of sent) say(stamped(`Sent ${describe(delivery)}`))
      for (const delivery of held) say(stamped(`Held for a digest: ${describe(delivery)}`))
    },
    onError(error) {
      const failures = error instanceof WorkflowServerError ? error.report.failed : [{error}]
      const causes = failures.map(({error: cause, delivery}) =>
        delivery
          ? `Could not send by ${whereTo(delivery)}: ${errorMessage(cause)}`
          : `Failed: ${errorMessage(cause)}`,
      )
      for (const cause of new Set(causes)) complain(stamped(`${cause} (it will be tried again)`))
    },
  }
}

function describe(delivery: WorkflowDelivery): string {
  const {event} = delivery
  return `${event.type}${event.type === 'reminder' ? '' : ` about "${event.document.title}"`} by ${whereTo(delivery)}`
}

function whereTo({channel, event}: WorkflowDelivery): string {
  const names = event.recipients.map(({name}) => name).join(', ')
  return `${channel}${names && `, for ${names}`}`
}
