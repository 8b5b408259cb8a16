import {getVersionFromId} from '@sanity/client/csm'

import type {Change} from '../../engine/commands/decision'
import type {Situation} from '../../engine/situation'
import {EVENTS} from '../../engine/trail/events'
import type {Backend} from '../situation/backend'
import {type CommandRequest, CommandRun} from './CommandRun'
import {transactionKey} from '../record/record'
import {markOwnTakeDown} from './markTakeDown'
import {recordCheck} from './recordCheck'
import {syncTasks} from './syncTasks'

export type {CommandRequest}

export interface CommandResult {
  readonly change: Change
  /** The document after the change. */
  readonly situation: Situation
  /** The change stands, but its tasks could not be written. */
  readonly tasksError?: unknown
}

/** Decides a command and commits it. Rejects with a `WorkflowError` when it is refused. */
export async function runCommand(
  backend: Backend,
  request: CommandRequest,
): Promise<CommandResult> {
  if (request.command.type === 'stillCorrect') return recordCheck(backend, request)
  const {change, before, after, userId, takeDownId} = await new CommandRun(
    backend,
    request,
  ).settle()
  // The entry is in the version, and it is the draft that now stands for the page.
  if (takeDownId && getVersionFromId(after.document._id)) {
    const {reason} = change.entries.at(-1) ?? {}
    await markOwnTakeDown(backend, after.document, {
      _key: transactionKey(takeDownId),
      author: userId,
      reason,
    })
  }
  const touchesTasks = change.entries.some(({event = 'move'}) => EVENTS[event].changesTasks)
  try {
    if (touchesTasks) await syncTasks(backend, userId, after, before)
    return {change, situation: after}
  } catch (tasksError) {
    return {change, situation: after, tasksError}
  }
}
