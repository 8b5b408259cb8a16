import {pause} from '../../store/failure'

/** A command is up to two writes, and the API allows about 25 a second from one address. */
const MS_PER_ITEM = 100

export interface Outcome<Item> {
  readonly item: Item
  /** Absent when it worked. */
  readonly failure?: {readonly error: unknown}
  /** It worked, but its tasks could not be written. */
  readonly lacksTasks?: boolean
}

/**
 * Works through items one at a time, at a pace that the API allows. A failure is an outcome like
 * any other. Waiting out a 429 is part of `work`, and holds up the rest.
 */
export async function* runBulk<Item>(
  items: readonly Item[],
  work: (item: Item) => Promise<{tasksError?: unknown}>,
  signal: AbortSignal,
): AsyncGenerator<Outcome<Item>> {
  for (const item of items) {
    if (signal.aborted) return
    const slot = pause(MS_PER_ITEM)
    yield await work(item).then(
      ({tasksError}) => ({item, lacksTasks: tasksError !== undefined}),
      (error: unknown) => ({item, failure: {error}}),
    )
    await slot
  }
}
