import {STATUS_CODES} from 'node:http'

export type SendEvent = (event: string, data: unknown) => void

export interface BodyReply {
  type: 'body'
  status: number
  headers: Record<string, string>
  body: string | Buffer
  /** For the log: how many documents a query had to look at. */
  examined?: number
}

export interface StreamReply {
  type: 'stream'
  /** Starts sending events, and returns the function that stops. */
  subscribe: (send: SendEvent) => () => void
}

export type Reply = BodyReply | StreamReply

export function json(value: unknown, status = 200): BodyReply {
  const headers = {'content-type': 'application/json'}
  return {type: 'body', status, headers, body: JSON.stringify(value)}
}

export function ndjson(values: unknown[]): BodyReply {
  const body = values.map((value) => `${JSON.stringify(value)}\n`).join('')
  return {type: 'body', status: 200, headers: {'content-type': 'application/x-ndjson'}, body}
}

export function redirect(status: 302 | 307, location: string): BodyReply {
  return {type: 'body', status, headers: {location}, body: ''}
}

export function eventStream(subscribe: StreamReply['subscribe']): StreamReply {
  return {type: 'stream', subscribe}
}

/** An error in the shape of the hosted gateway, which differs from the Content Lake's own. */
export function httpError(statusCode: number, message: string, errorCode?: string): BodyReply {
  return json({statusCode, error: STATUS_CODES[statusCode], message, errorCode}, statusCode)
}
