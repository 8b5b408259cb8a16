import type {ClientConfig, SanityClient} from '@sanity/client'

import type {Injection} from './http/faults'
import type {LoggedRequest} from './http/request'
import type {Features} from './project/features'
import type {Member, MemberKey} from './project/members'
import type {SeedDocument, StoredDocument} from './store/document'
import type {Retention} from './store/history'

export interface LakeOptions {
  /** Defaults to any free port. */
  port?: number
  /** What a fresh lake holds. Defaults to an empty `production`. */
  datasets?: Record<string, readonly SeedDocument[]>
  /** Where to keep the data between runs. Without it the lake lives in memory. */
  file?: string
  /** Every feature is on unless switched off here. */
  features?: Partial<Features>
  /** `false` lifts Sanity's rate limits, for a test that does a day's work in a second. */
  rateLimits?: boolean
}

/** A running local Content Lake, and the controls that tests have over it. */
export interface Lake {
  readonly port: number
  readonly url: string
  /** Answered requests, oldest first, without preflights and stream redirects. */
  readonly requests: LoggedRequest[]
  /** A real client that talks to the lake over HTTP. Pass `{token: undefined}` to be anonymous. */
  client(user: MemberKey, config?: ClientConfig): SanityClient
  /** Creates or replaces documents, and the dataset if need be, ignoring grants, references and lag. */
  seed(documents: readonly SeedDocument[], dataset?: string, author?: string): void
  document(id: string, dataset?: string): StoredDocument | undefined
  /** Drafts, versions and releases included. Empty for a dataset that does not exist. */
  documents(dataset?: string): StoredDocument[]
  setFeatures(features: Partial<Features>): void
  /** Replaces the project's members. Anyone left out gets 401 from then on. */
  setMembers(members: readonly Member[]): void
  /** Answers 401 to this user until the returned function is called. */
  expireToken(user: MemberKey): () => void
  /** Has queries see all that was written so far, as they would after a while. */
  settle(): void
  /** Default: three days, and then squashed. The lake's clock is `Date`, which a test can move. */
  setRetention(retention: Partial<Retention>): void
  /** Lets all history so far expire, as time would. */
  expireHistory(): void
  /** Has a release that is run stay `publishing` for this long, as a large one does. */
  slowReleases(ms: number): void
  /** Turns Sanity's rate limits on, in a lake that was started without them. */
  limitRates(): void
  /** Cuts every open listener, as a lost connection would. */
  dropStreams(): void
  /** Disturbs matching requests until `times` is used up or the returned function is called. */
  inject(injection: Injection): () => void
  /** Restores the initial data, features and members, and forgets faults and requests. */
  reset(): void
  close(): Promise<void>
}
