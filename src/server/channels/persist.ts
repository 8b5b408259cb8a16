import {pause} from '../../store/api/failure'

export interface WorkflowDeliveryOptions {
  /** For each attempt. Default: 10 seconds. */
  readonly timeoutMs?: number
  /** Within one run. A later run tries again in any case. Default: 3. */
  readonly attempts?: number
}

export const DEFAULT_TIMEOUT_MS = 10_000
const FIRST_WAIT_MS = 250
/** A Function is billed for waiting, so a longer Retry-After is left to a later run. */
const LONGEST_WAIT_MS = 10_000

/** A failure that may pass. */
export class PassingFailure extends Error {
  constructor(
    message: string,
    /** The time before which the receiver does not want to hear from us. */
    readonly retryAt?: number,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

export async function persist(
  attempt: () => Promise<void>,
  {attempts = 3}: WorkflowDeliveryOptions,
): Promise<void> {
  for (let number = 1; ; number++) {
    try {
      return await attempt()
    } catch (error) {
      if (!(error instanceof PassingFailure) || !(number < attempts)) throw error
      const wait = Math.max((error.retryAt ?? 0) - Date.now(), FIRST_WAIT_MS * 2 ** (number - 1))
      if (wait > LONGEST_WAIT_MS) throw error
      await pause(wait)
    }
  }
}
