import type {ContentDocument} from '../../engine/content/document'
import {textOf, textsOf, type Unchecked} from '../../engine/json'
import type {TrailEntry} from '../../engine/trail/entry'

/** What history showed of one link, when it was first seen. */
export interface Finding {
  /** The link's id. */
  readonly _key: string
  readonly state:
    /** The person that it names appended it, and the engine would have written the same. */
    | 'sound'
    /** The same person appended it, but the engine would not have, by the roles that are known. */
    | 'unruly'
    /** A member appended it in another's name. */
    | 'forged'
    /** A robot or a former member did, who may have been trusted to. */
    | 'untrusted'
    /** It came with a whole copy, from somewhere that history does not show. */
    | 'arrived'
  readonly author: string
  readonly at: string
  /** Where nothing before it is verified: what it was judged to follow. */
  readonly follows?: TrailEntry
  /** What later went back on this one. A draft that lacks that link has been wound back. */
  readonly undoneBy?: string
  /** The project roles that its author is known to have had. */
  readonly roles?: readonly string[]
}

/** A patch that altered or removed entries. It goes by the last link that it left. */
export type Tampering = Pick<Finding, '_key' | 'author' | 'at'>

export interface TakeDown {
  /** From its transaction. */
  readonly _key: string
  /** Empty where history no longer says who. */
  readonly author: string
  /** Its time. Where history has lost that, the latest time that it can have had, and the earliest. */
  readonly at: string
  readonly notBefore?: string
  /** The request that it answered. */
  readonly request?: {readonly key: string; readonly userId: string}
  readonly title?: string
  readonly documentType?: string
}

/** What the server has learnt of a document from its history. It outlasts that history. */
export interface Notes {
  readonly findings: Map<string, Finding>
  readonly tamperings: Tampering[]
  readonly takeDowns: TakeDown[]
  /** The time of the last transaction that was looked at, and the revisions of the copies then. */
  through?: string
  revisions: readonly string[]
  isLive: boolean
  /** The draft was written at this time, and history had expired before anyone looked. */
  missedAt?: string
  /** This client may not read history, so there is only what was noted before. */
  readonly isWithheld?: boolean
  /** The live content that the watchdog last found in order. */
  readonly passed?: string
}

/** Only the server, and those who can publish anyway, can write this document. */
export function readNotes(stored: ContentDocument | undefined): Notes {
  const listOf = <Item>(value: unknown): Item[] => (Array.isArray(value) ? [...value] : [])
  return {
    findings: new Map(listOf<Finding>(stored?.findings).map((finding) => [finding._key, finding])),
    tamperings: listOf(stored?.tamperings),
    takeDowns: listOf(stored?.takeDowns),
    through: textOf(stored?.through),
    revisions: textsOf(stored?.revisions),
    isLive: stored?.isLive === true,
    missedAt: textOf(stored?.missedAt),
    passed: textOf(stored?.passed),
  }
}

export function storedNotes(notes: Notes): Unchecked {
  return {...notes, findings: [...notes.findings.values()]}
}
