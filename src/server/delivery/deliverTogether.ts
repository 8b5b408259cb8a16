import {addressed, outcomeOf, type WorkflowFailure, type WorkflowReport} from './deliver'
import type {WorkflowChannel, WorkflowEvent} from '../events/events'
import type {Receipts} from './Receipts'

/** Sends alarms that each have receipts of their own, as one message wherever a channel can. */
export async function deliverTogether(
  alarms: readonly (readonly [WorkflowEvent, Receipts])[],
  channels: readonly WorkflowChannel[],
  report: WorkflowReport,
  /** Makes one event of several, for channels that cannot. */
  merge?: (events: readonly WorkflowEvent[]) => WorkflowEvent[],
): Promise<void> {
  const claimed = []
  for (const [event, receipts] of alarms) {
    const receipt = (await receipts.claim([event.id], Date.now())).get(event.id)
    if (receipt)
      claimed.push({
        event,
        receipts,
        receipt,
        sent: new Set(receipt.sent),
        failed: [] as WorkflowFailure[],
      })
  }
  for (const channel of channels) {
    const unsent = claimed.flatMap((alarm) =>
      addressed(channel, [alarm.event]).flatMap(([key, event]) =>
        alarm.sent.has(key) ? [] : {alarm, key, event},
      ),
    )
    const byAddress = [...new Set(unsent.map(({key}) => key))].map((address) =>
      unsent.filter(({key}) => key === address),
    )
    for (const group of channel.sendMany || merge ? byAddress : unsent.map((one) => [one])) {
      const events = group.map(({event}) => event)
      const failure = await sendGroup(channel, merge?.(events) ?? events).then(
        () => undefined,
        (error: unknown) => ({error}),
      )
      for (const {alarm, key, event} of group) {
        const delivery = {channel: channel.name, event}
        if (failure) alarm.failed.push({...failure, delivery})
        else alarm.sent.add(key)
        if (!failure) report.sent.push(delivery)
      }
    }
  }
  for (const {receipts, receipt, sent, failed} of claimed) {
    report.failed.push(...failed)
    await receipts.settle({...receipt, sent: [...sent], ...outcomeOf(failed)})
  }
}

export async function sendGroup(
  channel: WorkflowChannel,
  events: readonly WorkflowEvent[],
): Promise<void> {
  if (events.length > 1 && channel.sendMany) return channel.sendMany(events)
  for (const event of events) await channel.send(event)
}
