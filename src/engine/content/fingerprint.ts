import {sha256} from '@noble/hashes/sha2.js'
import {bytesToHex, utf8ToBytes} from '@noble/hashes/utils.js'

import {isRecord, type Unchecked} from '../json'
import {isAssignment} from './assignments'
import {type ContentDocument, WORKFLOW_FIELDS} from './document'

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
  const content = Object.fromEntries(
    fields.filter(([name]) => !name.startsWith('_') && !ignoreFields.includes(name)),
  )
  for (const path of ignoreFields.filter(isPath)) {
    const [name = '', ...rest] = path.replaceAll('[]', '.[]').split('.')
    if (name in content) content[name] = without(content[name], rest)
  }
  return content
}

export function isPath(field: string): boolean {
  return field.includes('.')
}

/** A value without what a path leads to. An object that held nothing else is as good as absent. */
function without(value: unknown, [step, ...rest]: readonly string[], isItem = false): unknown {
  if (step === undefined) return undefined
  if (step === '[]')
    return Array.isArray(value) ? value.map((item) => without(item, rest, true)) : value
  if (!isRecord(value)) return value
  const kept: Unchecked = {...value, [step]: without(value[step], rest)}
  return isItem || significantKeys(kept).some((key) => key !== '_type') ? kept : undefined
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
export function significantKeys(object: Unchecked): string[] {
  return Object.keys(object)
    .filter((key) => key !== '_weak' && key !== '_strengthenOnPublish')
    .filter((key) => object[key] !== undefined && object[key] !== null)
    .sort()
}
