import {DAY_MS} from '../../engine/time/days'
import {errorMessage} from '../../store/api/apiError'
import {DEFAULT_TIMEOUT_MS, PassingFailure, persist, type WorkflowDeliveryOptions} from './persist'

/** Posts JSON. Its errors name only the host, since the rest of a webhook's address is a secret. */
export function post(
  url: URL,
  body: string,
  options: WorkflowDeliveryOptions,
  headers: () => Promise<Record<string, string>> = async () => ({}),
): Promise<void> {
  return persist(async () => {
    const request = {
      method: 'POST',
      headers: {'content-type': 'application/json', ...(await headers())},
      body,
      // A signed message goes to the address that was given, and nowhere else.
      redirect: 'manual',
      signal: AbortSignal.timeout(options.timeoutMs ?? DEFAULT_TIMEOUT_MS),
    } as const
    const response = await fetch(url, request).catch((cause: unknown) => {
      throw new PassingFailure(`${url.host} did not answer: ${errorMessage(cause)}`, undefined, {
        cause,
      })
    })
    await response.body?.cancel()
    if (response.ok) return

    const {status} = response
    const message = `${url.host} answered ${status}`
    const mayPass = status === 408 || status === 429 || status >= 500
    throw mayPass ? new PassingFailure(message, retryTimeOf(response)) : new Error(message)
  }, options)
}

/** Retry-After is a number of seconds, or a date. */
function retryTimeOf({headers}: Response): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? ''
  const time = /^\d+$/.test(value) ? Date.now() + Number(value) * 1000 : Date.parse(value)
  return Number.isNaN(time) ? undefined : Math.min(time, Date.now() + DAY_MS)
}
