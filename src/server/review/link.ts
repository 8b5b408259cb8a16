import {hmac} from '@noble/hashes/hmac.js'
import {sha256} from '@noble/hashes/sha2.js'
import {bytesToHex, utf8ToBytes} from '@noble/hashes/utils.js'
import type {SanityClient} from '@sanity/client'

import {hash} from '../../engine/content/fingerprint'
import {type Actor, canEdit, holdsRole, isGuest, rolesNamed} from '../../engine/definition/roles'
import type {Stage, Workflow} from '../../engine/definition/workflow'
import {hasQuorum, possibleApprovers} from '../../engine/gates/approvals'
import {DAY_MS} from '../../engine/questions/deadline'
import {arrivalOf, type Situation} from '../../engine/situation'
import type {Person} from '../../store/people'
import type {WorkflowChannel, WorkflowEvent, WorkflowReview} from '../events'

export interface WorkflowReviewLinkOptions {
  /** Where the review handler is mounted. */
  readonly url: string
  /** The handler's too. At least 32 characters. */
  readonly secret: string
  /** Default: 7. */
  readonly expiresInDays?: number
}

/** What a link lets its holder do. */
export interface Claim extends Omit<WorkflowReview, 'userIds'> {
  readonly userId: string
  readonly expiresAt: number
}

export function requireSecret(secret: string): void {
  if (typeof secret !== 'string' || secret.length < 32)
    throw new TypeError('Review links need a `secret` of at least 32 characters')
}

/** The dataset is signed too, so that a link to a copy of it cannot be used on the real one. */
function signatureOf(client: SanityClient, secret: string, payload: string): string {
  const {projectId, dataset} = client.config()
  return bytesToHex(
    hmac(sha256, utf8ToBytes(secret), utf8ToBytes(`${projectId}.${dataset}.${payload}`)),
  )
}

export function tokenOf(
  client: SanityClient,
  secret: string,
  {userId, documentId, visitKey, fingerprint, expiresAt}: Claim,
): string {
  const payload = Buffer.from(
    JSON.stringify([userId, documentId, visitKey, fingerprint, expiresAt]),
  ).toString('base64url')
  return `${payload}.${signatureOf(client, secret, payload)}`
}

/** Nothing, unless the token is exactly one that was signed. */
export function claimOf(client: SanityClient, secret: string, token: string): Claim | undefined {
  const [payload = ''] = token.split('.')
  // Comparing hashes of the two keeps the time that it takes from telling anything.
  if (hash(token) !== hash(`${payload}.${signatureOf(client, secret, payload)}`)) return undefined
  const [userId, documentId, visitKey, fingerprint, expiresAt] = JSON.parse(
    Buffer.from(payload, 'base64url').toString(),
  )
  return {userId, documentId, visitKey, fingerprint, expiresAt}
}

export function mayUseLink(workflow: Workflow, stage: Stage, person: Actor): boolean {
  const roles =
    stage.approverRoles.length > 0 ? rolesNamed(workflow, stage.approverRoles) : workflow.roles
  return (
    (canEdit(person) || isGuest(person)) &&
    roles.some((role) => role.approveByLink && holdsRole(person, role))
  )
}

/** Nothing if nobody could answer by link. */
export function reviewFor(
  situation: Situation,
  people: readonly Person[],
): WorkflowReview | undefined {
  const {
    workflow,
    document,
    position: {place},
  } = situation
  const visitKey = arrivalOf(situation)?._key
  if (place?.kind !== 'stage' || !visitKey || hasQuorum(situation, place)) return undefined
  const userIds = possibleApprovers(situation, place, people)
    .filter((person) => mayUseLink(workflow, place, person))
    .map(({id}) => id)
  return userIds.length > 0
    ? {documentId: document._id, visitKey, fingerprint: situation.fingerprint(), userIds}
    : undefined
}

/** A personal channel that gets each recipient's own link, at the last moment: it is stored and reported nowhere. */
export function withLinks(
  channel: WorkflowChannel,
  client: SanityClient,
  links: WorkflowReviewLinkOptions | undefined,
): WorkflowChannel {
  if (!links || !channel.personal) return channel
  const sign = (event: WorkflowEvent): WorkflowEvent => {
    const userId = event.recipients[0]?.id ?? ''
    const linked = <Holder extends {readonly review?: WorkflowReview}>(holder: Holder): Holder => {
      if (!holder.review?.userIds.includes(userId)) return holder
      const url = new URL(links.url)
      const expiresAt = Date.now() + (links.expiresInDays ?? 7) * DAY_MS
      url.searchParams.set(
        'token',
        tokenOf(client, links.secret, {...holder.review, userId, expiresAt}),
      )
      return {...holder, reviewUrl: url.href}
    }
    if (event.type === 'reminder') return {...event, items: event.items.map(linked)}
    return event.type === 'approval-needed' ? linked(event) : event
  }
  const {name, batchAfter, sendMany} = channel
  return {
    name,
    batchAfter,
    personal: true,
    send: (event) => channel.send(sign(event)),
    sendMany: sendMany && ((events) => sendMany.call(channel, events.map(sign))),
  }
}
