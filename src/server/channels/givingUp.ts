import {errorMessage} from '../../store/api/apiError'
import type {WorkflowChannel} from '../events/events'
import {PassingFailure} from './persist'

const FAILURES_IN_A_ROW = 3
const SLOW_MS = 5000

/**
 * For one run. Once a receiver seems to be down, its messages fail at once and are left to a later
 * run, so that waiting for it does not hold up publishing and the other channels.
 */
export function givingUp(channel: WorkflowChannel): WorkflowChannel {
  const failures: unknown[] = []
  const attempt = async (send: () => void | Promise<void>): Promise<void> => {
    if (failures.length >= FAILURES_IN_A_ROW) {
      const cause = failures.at(-1)
      throw new Error(`Not tried, because the last few failed: ${errorMessage(cause)}`, {cause})
    }
    const began = Date.now()
    try {
      await send()
      failures.length = 0
    } catch (error) {
      if (error instanceof PassingFailure || Date.now() - began > SLOW_MS) failures.push(error)
      throw error
    }
  }
  const {name, personal, batchAfter, sendMany} = channel
  return {
    name,
    personal,
    batchAfter,
    send: (event) => attempt(() => channel.send(event)),
    sendMany: sendMany && ((events) => attempt(() => sendMany.call(channel, events))),
  }
}
