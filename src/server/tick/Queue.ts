import {Alarm} from './Alarm'

const BATCH = 8

/** The ids of documents that wait to be worked on, each once. */
export class Queue {
  private readonly ids = new Set<string>()
  private readonly alarm: Alarm

  constructor(signal?: AbortSignal) {
    this.alarm = new Alarm(signal)
  }

  add(id: string): void {
    this.ids.add(id)
    this.alarm.set(0)
  }

  /** Until the signal. The newest come first, so that an editor's click does not wait behind an import. */
  async *batches(): AsyncGenerator<string[]> {
    while (await this.alarm.rings()) {
      const batch = [...this.ids].slice(-BATCH)
      for (const id of batch) this.ids.delete(id)
      if (this.ids.size > 0) this.alarm.set(0)
      yield batch
    }
  }
}
