import {statusOf} from '../../store/api/apiError'
import {pause} from '../../store/api/failure'

/** A command is up to two writes, and the API allows about 25 a second from one address. */
const MS_PER_ITEM = 100
const RATE_LIMIT_WAITS_MS = [2000, 8000, 30_000]

export interface BulkOutcome<Item> {
  readonly item: Item
  /** Absent when it worked. */
  readonly failure?: {readonly error: unknown}
  /** It worked, but its tasks could not be written. */
  readonly lacksTasks?: boolean
}

/**
 * Works through items one at a time, at a pace that the API allows. A failure is an outcome like
 * any other. A 429 holds up the rest until it has passed.
 */
export async function* runBulk<Item>(
  items: readonly Item[],
  work: (item: Item) => Promise<{tasksError?: unknown}>,
  signal: AbortSignal,
): AsyncGenerator<BulkOutcome<Item>> {
  for (const item of items) {
    if (signal.aborted) return
    const slot = pause(MS_PER_ITEM)
    yield await patiently(() => work(item), signal).then(
      ({tasksError}) => ({item, lacksTasks: tasksError !== undefined}),
      (error: unknown) => ({item, failure: {error}}),
    )
    await slot
  }
}

/** A command retries for a few seconds by itself. A rate limit can last longer than that. */
async function patiently<Result>(
  work: () => Promise<Result>,
  signal: AbortSignal,
): Promise<Result> {
  for (const wait of RATE_LIMIT_WAITS_MS) {
    try {
      return await work()
    } catch (error) {
      if (statusOf(error) !== 429 || signal.aborted) throw error
      await pause(wait)
    }
  }
  return work()
}
