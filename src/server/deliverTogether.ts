import {addressed, outcomeOf, type WorkflowFailure, type WorkflowReport} from './deliver'
import type {WorkflowChannel, WorkflowEvent} from './events'
import type {Ledger} from './Ledger'

/** Sends alarms that each have a ledger of their own, as one message wherever a channel can. */
export async function deliverTogether(
  alarms: readonly (readonly [WorkflowEvent, Ledger])[],
  channels: readonly WorkflowChannel[],
  report: WorkflowReport,
): Promise<void> {
  const claimed = []
  for (const [event, ledger] of alarms) {
    const receipt = (await ledger.claim([event.id], Date.now())).get(event.id)
    if (receipt)
      claimed.push({
        event,
        ledger,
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
    for (const group of channel.sendMany ? byAddress : unsent.map((one) => [one])) {
      const failure = await sendGroup(
        channel,
        group.map(({event}) => event),
      ).then(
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
  for (const {ledger, receipt, sent, failed} of claimed) {
    report.failed.push(...failed)
    await ledger.settle({...receipt, sent: [...sent], ...outcomeOf(failed)})
  }
}

export async function sendGroup(
  channel: WorkflowChannel,
  events: readonly WorkflowEvent[],
): Promise<void> {
  if (events.length > 1 && channel.sendMany) return channel.sendMany(events)
  for (const event of events) await channel.send(event)
}
