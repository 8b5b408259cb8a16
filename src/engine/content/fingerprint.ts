import {sha256} from '@noble/hashes/sha2.js'
import {bytesToHex, utf8ToBytes} from '@noble/hashes/utils.js'

import {isAssignment} from './assignments'
import {type ContentDocument, WORKFLOW_FIELDS} from './document'
import {isRecord, type Unchecked} from '../json'

/**
 * Digests of objects already seen. With it, a keystroke rehashes only the path that it changed.
 * It is only sound for values that are never mutated, so the caller has to opt in.
 */
export type DigestCache = WeakMap<object, string>

/** 128 bits of SHA-256, in hex. Stored in trails and task ids, so it must never change. */
export function hash(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, 32)
}

/** Identifies a document's content, whatever its id, revision, key order or workflow state. */
export function fingerprintOf(
  document: ContentDocument,
  ignoreFields: readonly string[],
  cache?: DigestCache,
): string {
  return digestOf(contentOf(document, ignoreFields), cache)
}

/** The top-level fields that a reviewer answers for. */
export function contentOf(document: ContentDocument, ignoreFields: readonly string[]): Unchecked {
  const ownAssignments = withoutRoleAssignments(document.assignments)
  const fields = Object.entries(document).filter(([name]) => !WORKFLOW_FIELDS.includes(name))
  if (ownAssignments !== undefined) fields.push(['assignments', ownAssignments])
  return Object.fromEntries(
    fields.filter(([name]) => !name.startsWith('_') && !ignoreFields.includes(name)),
  )
}

/** A type may keep content of its own under that name, in a list or not. */
function withoutRoleAssignments(assignments: unknown): unknown {
  if (!Array.isArray(assignments)) return assignments ?? undefined
  const own = assignments.filter((item) => !isAssignment(item))
  return own.length > 0 ? own : undefined
}

export function digestOf(value: unknown, cache?: DigestCache): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null)
  const known = cache?.get(value)
  if (known) return known
  const digest = hash(
    isRecord(value)
      ? `{${significantKeys(value).map((key) => `${JSON.stringify(key)}:${digestOf(value[key], cache)}`)}}`
      : `[${Object.values(value).map((item) => digestOf(item, cache))}]`,
  )
  cache?.set(value, digest)
  return digest
}

/** Publishing strengthens references, which must not count as an edit. */
function significantKeys(object: Unchecked): string[] {
  return Object.keys(object)
    .filter((key) => key !== '_weak' && key !== '_strengthenOnPublish')
    .filter((key) => object[key] !== undefined && object[key] !== null)
    .sort()
}
