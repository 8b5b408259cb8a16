import {isRecord} from '../../engine/json'
import {errorMessage} from '../../store/api/apiError'
import type {WorkflowChannel, WorkflowDocumentRef, WorkflowEvent} from '../events/events'
import type {Receipts, Receipt} from './Receipts'

/** One message on one channel. On a personal channel, the event has one recipient. */
export interface WorkflowDelivery {
  readonly channel: string
  readonly event: WorkflowEvent
}

export interface WorkflowFailure {
  readonly error: unknown
  /** Absent when it failed before there was anything to deliver. */
  readonly delivery?: WorkflowDelivery
}

/** What one call of the notifier did. */
export interface WorkflowReport {
  readonly sent: WorkflowDelivery[]
  readonly failed: WorkflowFailure[]
  /** The live documents whose last round the watchdog could not verify, for want of history. */
  readonly unverified: WorkflowDocumentRef[]
}

/** Thrown once everything else has been tried. What failed is tried again by a later call. */
export class WorkflowDeliveryError extends AggregateError {
  override readonly name = 'WorkflowDeliveryError'

  constructor(readonly report: WorkflowReport) {
    const causes = report.failed.map(({error, delivery}) =>
      [delivery?.channel, errorMessage(error)].filter(Boolean).join(': '),
    )
    super(
      report.failed.map(({error}) => error),
      `Not everything was delivered. ${[...new Set(causes)].join('; ')}`,
    )
  }
}

/** Something to tell people, under a name that stays the same. Its events are made only when needed. */
export type OutboxItem = readonly [
  name: string,
  events: () => readonly WorkflowEvent[] | Promise<readonly WorkflowEvent[]>,
]

export type Outbox = ReadonlyMap<OutboxItem[0], OutboxItem[1]>

/** Sends what the receipts say has not been sent, and writes down how it went. */
export async function deliver(
  outbox: Outbox,
  receipts: Receipts,
  channels: readonly WorkflowChannel[],
  report: WorkflowReport,
): Promise<void> {
  const claimed = await receipts.claim([...outbox.keys()], Date.now())
  const unwritten: Receipt[] = []
  for (const [name, receipt] of claimed) {
    const sent = new Set(receipt.sent)
    const failed: WorkflowFailure[] = []
    try {
      const events = (await outbox.get(name)?.()) ?? []
      await Promise.all(
        channels.map((channel) => sendAll(channel, events, sent, {sent: report.sent, failed})),
      )
    } catch (error) {
      failed.push({error})
    }
    report.failed.push(...failed)
    unwritten.push({...receipt, sent: [...sent], ...outcomeOf(failed)})
    // What has gone out is written down at once, so that it does not go twice if this run dies.
    if (sent.size > receipt.sent.length) await receipts.settle(...unwritten.splice(0))
  }
  await receipts.settle(...unwritten)
}

async function sendAll(
  channel: WorkflowChannel,
  events: readonly WorkflowEvent[],
  sent: Set<string>,
  report: Pick<WorkflowReport, 'sent' | 'failed'>,
): Promise<void> {
  const tried = new Set<string>()
  for (const [key, event] of addressed(channel, events)) {
    if (sent.has(key) || tried.has(key)) continue
    tried.add(key)
    const delivery = {channel: channel.name, event}
    try {
      await channel.send(event)
      sent.add(key)
      report.sent.push(delivery)
    } catch (error) {
      report.failed.push({error, delivery})
    }
  }
}

/** Each delivery that events come to on a channel, by the name under which a receipt has it. */
export function addressed(
  channel: WorkflowChannel,
  events: readonly WorkflowEvent[],
): [key: string, WorkflowEvent][] {
  return events.flatMap((event): [string, WorkflowEvent][] =>
    channel.personal
      ? event.recipients.map((person) => [
          `${channel.name}/${person.id}`,
          {...event, recipients: [person]},
        ])
      : [[`${channel.name}/${event.type}`, event]],
  )
}

/** A receiver's Retry-After holds for later runs too. */
export function outcomeOf(
  failed: readonly WorkflowFailure[],
  notBefore: number = Date.now(),
): Pick<Receipt, 'state' | 'until'> {
  const waits = failed.map(({error}) =>
    isRecord(error) && typeof error.retryAt === 'number' ? error.retryAt : 0,
  )
  return {
    state: failed.length > 0 ? 'failed' : 'done',
    until: new Date(Math.max(notBefore, ...waits)).toISOString(),
  }
}
