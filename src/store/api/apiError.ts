import {isRecord} from '../../engine/json'

export function errorMessage(error: unknown): string {
  return isRecord(error) && typeof error.message === 'string' ? error.message : String(error)
}

export function statusOf(error: unknown): number | undefined {
  return isRecord(error) && typeof error.statusCode === 'number' ? error.statusCode : undefined
}

export function responseOf(error: unknown): {headers?: unknown; body?: unknown} | undefined {
  return isRecord(error) && isRecord(error.response) ? error.response : undefined
}

/** Sanity also answers 401 when a role lacks a grant, and then signing in again does not help. */
export function hasLoginEnded(error: unknown): boolean {
  const body = responseOf(error)?.body
  return isRecord(body) && (body.errorCode === 'SIO-401-AEX' || body.errorCode === 'SIO-401-ANF')
}

export function missingGrantOf(error: unknown): string | undefined {
  return statusOf(error) === 401 ? /sanity\.[\w.]+\/\w+/.exec(errorMessage(error))?.[0] : undefined
}

/** Only a change of the person's role would make it work. */
export function isForbidden(error: unknown): boolean {
  const isRefused = isRecord(error) && error.code === 'forbidden'
  return isRefused || statusOf(error) === 403 || missingGrantOf(error) !== undefined
}
