import {encodeSignatureHeader, SIGNATURE_HEADER_NAME} from '@sanity/webhook'

import {hash} from '../../engine/content/fingerprint'
import {textOf} from '../../engine/json'
import type {WorkflowChannel} from '../events/events'
import {requireHttpUrl} from '../http/url'
import type {WorkflowDeliveryOptions} from './persist'
import {post} from './post'

export interface WorkflowWebhookChannelOptions extends WorkflowDeliveryOptions {
  readonly url: string
  /** Signs each request the way Sanity signs its own, so `@sanity/webhook` can verify it. */
  readonly secret: string
  /** Default: `webhook`. */
  readonly name?: string
}

/** Posts each event as JSON, signed, with an `Idempotency-Key` that a repeat shares. */
export function webhookChannel(options: WorkflowWebhookChannelOptions): WorkflowChannel {
  const {secret, name = 'webhook'} = options
  const url = requireHttpUrl('url', options.url)
  if (!textOf(secret)) throw new TypeError('A webhook channel needs a `secret`')
  return {
    name,
    send(event) {
      const body = JSON.stringify(event)
      return post(url, body, options, async () => ({
        [SIGNATURE_HEADER_NAME]: await encodeSignatureHeader(body, Date.now(), secret),
        'idempotency-key': hash(event.id),
      }))
    },
  }
}
