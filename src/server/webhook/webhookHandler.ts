import {decodeSignatureHeader, isValidSignature, SIGNATURE_HEADER_NAME} from '@sanity/webhook'

import {isRecord, textOf} from '../../engine/json'
import type {WorkflowNotifier} from '../notifier/notifier'
import {readBody} from '../http/readBody'

export interface WorkflowWebhookOptions {
  readonly notifier: Pick<WorkflowNotifier, 'handle'>
  /** The secret that the webhook was given in Sanity. */
  readonly secret: string
  /** How far a signature's time may be from now. Default: five minutes. */
  readonly maxAgeMs?: number
  /** Default: 64 kB. The projection `{_id}` is all that is read. */
  readonly maxBytes?: number
}

const DOCUMENT_ID = /^[\w.-]{1,128}$/

/** A route for Sanity's webhooks. It believes nothing in a request but a signed document id. */
export function createWorkflowWebhookHandler({
  notifier,
  secret,
  maxAgeMs = 5 * 60_000,
  maxBytes = 64 * 1024,
}: WorkflowWebhookOptions): (request: Request) => Promise<Response> {
  if (!textOf(secret)) throw new TypeError('The webhook handler needs a `secret`')

  return async (request) => {
    if (request.method !== 'POST') return refuse(405, 'Only POST is allowed', {allow: 'POST'})
    const signature = request.headers.get(SIGNATURE_HEADER_NAME)
    if (!signature) return refuse(401, 'The request is not signed')
    const body = await readBody(request, maxBytes)
    if (body === undefined)
      return refuse(413, `The body is over ${maxBytes} bytes. Use the projection {_id}.`)
    if (!(await isValidSignature(body, signature, secret)))
      return refuse(401, 'The signature is not valid')
    if (Math.abs(Date.now() - decodeSignatureHeader(signature).timestamp) > maxAgeMs) {
      return refuse(401, 'The signature is stale')
    }
    const documentId = documentIdIn(body)
    if (!documentId) return refuse(400, 'The body must be JSON with a document `_id`')

    try {
      return Response.json({sent: (await notifier.handle(documentId)).sent.length})
    } catch (error) {
      console.error(`Workflow notifications for ${documentId} failed`, error)
      // Sanity sends a webhook again after a server error.
      return refuse(500, 'Not everything was delivered')
    }
  }
}

function refuse(status: number, error: string, headers?: Record<string, string>): Response {
  return Response.json({error}, {status, headers})
}

function documentIdIn(body: string): string | undefined {
  try {
    const payload: unknown = JSON.parse(body)
    const id = isRecord(payload) ? textOf(payload._id) : undefined
    return id && DOCUMENT_ID.test(id) ? id : undefined
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}
