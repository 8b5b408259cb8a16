import {isRecord} from '../../engine/json'
import {type Refusal, refusal, WorkflowError} from '../../engine/refusal'
import {errorMessage, hasLoginEnded, missingGrantOf, responseOf, statusOf} from './apiError'

const ATTEMPTS = 6
/** The client retries a read by itself, so six attempts that get no answer would take a minute. */
const OFFLINE_AFTER_MS = 5000
const LONGEST_PAUSE_MS = 30_000

/** The document is no longer at the revision that was judged. */
export function isStale(error: unknown): boolean {
  const status = statusOf(error)
  return (status === 409 || status === 404) && !refusalFor(error)
}

/** The request may work if it is repeated, and may even have worked already. */
export function isTransient(error: unknown): boolean {
  if (error instanceof WorkflowError) return false
  const status = statusOf(error)
  return status === undefined || status === 408 || status === 429 || status >= 500
}

/** For work that reads afresh on each attempt, a lost race is worth another one too. */
export function isStaleOrTransient(error: unknown): boolean {
  return isStale(error) || isTransient(error)
}

/** The API's answers that an editor can do something about. */
export function refusalFor(error: unknown): Refusal | undefined {
  switch (statusOf(error)) {
    case 401: {
      const grant = missingGrantOf(error)
      if (grant) return refusal('missing-grant', {grant})
      return hasLoginEnded(error) ? refusal('signed-out', {}) : refusal('forbidden', {})
    }
    case 403:
      return refusal('forbidden', {})
    case 413:
      return refusal('document-too-large', {})
    case 409: {
      const answer = `${errorMessage(error)} ${JSON.stringify(responseOf(error)?.body)}`
      if (/ReferenceDoesNotExist|references non-existent/.test(answer)) {
        return refusal('refers-to-unpublished', {})
      }
      return /ExistingReferences|references to it/.test(answer)
        ? refusal('still-referenced', {})
        : undefined
    }
    default:
      return undefined
  }
}

/** Runs `attempt` until it works, fails for good, or has been tried a few times. */
export async function retrying<Result>(
  attempt: (number: number) => Promise<Result>,
  isWorthRetrying: (error: unknown) => boolean = isTransient,
): Promise<Result> {
  const began = Date.now()
  for (let number = 0; ; number++) {
    try {
      return await attempt(number)
    } catch (error) {
      const isOffline = statusOf(error) === undefined && Date.now() - began > OFFLINE_AFTER_MS
      if (number + 1 >= ATTEMPTS || isOffline || !isWorthRetrying(error)) throw error
      await pause(retryAfterMs(error) ?? 40 * 2 ** number * (1 + Math.random()))
    }
  }
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

function retryAfterMs(error: unknown): number | undefined {
  const headers = responseOf(error)?.headers
  const seconds = isRecord(headers) ? Number(headers['retry-after']) : Number.NaN
  return seconds >= 0 ? Math.min(seconds * 1000, LONGEST_PAUSE_MS) : undefined
}
