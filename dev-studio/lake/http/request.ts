import type {IncomingMessage} from 'node:http'
import {buffer} from 'node:stream/consumers'

import {ApiError, blameRequest} from '../api-error'

const MAX_BODY_BYTES = 4 * 1024 * 1024

export interface RequestSummary {
  method: string
  /** Without the API version, such as `/data/mutate/production`. */
  path: string
  /** Without its `v`, such as `2026-04-12`. */
  version: string
  /** The URL's search params. */
  query: Record<string, string>
  body: unknown
  /** The member's key, such as `ada`. */
  user: string | undefined
}

export interface LoggedRequest extends RequestSummary {
  /** 0 if the connection was dropped instead. */
  status: number
  /** The size of the response body. */
  bytes: number
  /** How many documents a query had to look at. */
  examined?: number | undefined
  /** The lake's own working time, without injected delays. */
  ms: number
}

export function parseTarget(url: URL): Pick<RequestSummary, 'path' | 'version' | 'query'> {
  const [prefix = '', version = '1'] = /^\/v(X|\d[\d-]*)(?=\/)/.exec(url.pathname) ?? []
  return {
    path: url.pathname.slice(prefix.length).replace(/\/$/, ''),
    version,
    query: Object.fromEntries(url.searchParams),
  }
}

/** JSON, but for an upload. */
export async function readBody(message: IncomingMessage): Promise<unknown> {
  if (message.url?.includes('/assets/')) return buffer(message)
  const chunks: Buffer[] = []
  let size = 0
  // Read on past the limit: a client that is still sending would miss the refusal.
  for await (const chunk of message) {
    size += chunk.length
    if (size <= MAX_BODY_BYTES) chunks.push(chunk)
  }
  if (size > MAX_BODY_BYTES) {
    throw new ApiError(413, {
      type: 'requestTooLargeError',
      description: 'The request body is larger than 4 MB',
    })
  }
  if (size === 0) return undefined
  return blameRequest('invalidJsonError', () => JSON.parse(Buffer.concat(chunks).toString()))
}
