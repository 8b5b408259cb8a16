import {hmac} from '@noble/hashes/hmac.js'
import {sha256} from '@noble/hashes/sha2.js'
import {bytesToHex, utf8ToBytes} from '@noble/hashes/utils.js'
import type {SanityClient} from '@sanity/client'

import {hash} from '../../engine/content/fingerprint'
import {idOfAddress} from '../../engine/definition/address'
import {type Actor, holdsRole, linkRolesOf, mayAnswer} from '../../engine/definition/roles'
import type {Stage, Workflow} from '../../engine/definition/workflow'
import {possibleApprovers} from '../../engine/gates/approvals'
import {needsReview} from '../../engine/gates/signOff'
import {arrivalOf, type Situation} from '../../engine/situation'
import type {Person} from '../../store/people/people'
import type {WorkflowReview} from '../events/events'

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
  return (
    mayAnswer(workflow, person) &&
    linkRolesOf(workflow, stage).some((role) => holdsRole(person, role))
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
  if (place?.kind !== 'stage' || !visitKey || needsReview(situation)) return undefined
  const userIds = possibleApprovers(situation, place, people)
    .filter((person) => mayUseLink(workflow, place, person))
    .map(({id}) => id)
  return userIds.length > 0
    ? {documentId: document._id, visitKey, fingerprint: situation.fingerprint(), userIds}
    : undefined
}

/** Whom an id stands for today. A guest may have become a member since it was written down. */
export function reviewerOf(people: readonly Person[], userId: string): Person | undefined {
  return (
    people.find(({id}) => id === userId) ??
    people.find(({email}) => email !== undefined && idOfAddress('guest', email) === userId)
  )
}
