import {LIMITS} from '../definition/limits'
import {textOf} from '../json'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'
import {isWebLink} from '../trail/entry'
import type {Command} from './command'

export function reasonRefusals(reason: string | undefined): Refusal[] {
  return textOf(reason) ? [] : [refusal('reason-required', {})]
}

export function lengthRefusals(command: Command): Refusal[] {
  const note = 'note' in command ? command.note : undefined
  const length = Math.max(command.reason?.length ?? 0, note?.length ?? 0)
  return length > LIMITS.reason ? [refusal('reason-too-long', {length, max: LIMITS.reason})] : []
}

export function attachmentRefusals({attachment}: Command): Refusal[] {
  const isSound = !attachment || (isWebLink(attachment.url) && attachment.url.length <= LIMITS.link)
  return isSound ? [] : [refusal('bad-link', {max: LIMITS.link})]
}

/** A move with no reason of its own takes the one that a script left on the document. */
export function withPendingReason({document}: Situation, command: Command): Command {
  if (command.type !== 'move' || textOf(command.reason)) return command
  return {...command, reason: textOf(document.pendingTransitionReason)}
}
