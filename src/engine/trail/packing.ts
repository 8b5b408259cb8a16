import {bytesToHex, hexToBytes} from '@noble/hashes/utils.js'

// A round names its content field by field four times over, and goes live with its page. So a list of
// digests is stored as what differs from the list before it in the trail, and in Base64.

/** `field:digest` for each field. */
export type DigestList = readonly string[]

/** Begins a list that has only the differences. In it, a field with no digest has been removed. */
const AS_BEFORE = '='
const IN_HEX = /:[\da-f]{32}$/
const IN_BASE64 = /:[A-Za-z\d+/]{22}$/

/** A list that unpacking would not give back exactly, such as an older one, is stored as it is. */
export function pack(list: DigestList, before: DigestList | undefined): string[] {
  const isPackable = list.every(
    (item, at) => IN_HEX.test(item) && (at === 0 || fieldOf(list[at - 1] ?? '') < fieldOf(item)),
  )
  if (!isPackable) return [...list]
  const [had, has] = [new Set(before), new Set(list.map(fieldOf))]
  const changed = list.filter((item) => !had.has(item))
  const removed = [...had].map(fieldOf).filter((field) => !has.has(field))
  return changed.length + removed.length < list.length
    ? [AS_BEFORE, ...changed.map(toBase64), ...removed.map((field) => `${field}:`)]
    : list.map(toBase64)
}

/** Nothing if the list that it goes on from is gone. */
export function unpack(stored: DigestList, before: DigestList | undefined): DigestList | undefined {
  if (stored[0] !== AS_BEFORE) return stored.map(toHex)
  if (!before || stored.length === 1) return before
  const items = new Map(
    [...before, ...stored.slice(1).map(toHex)].map((one) => [fieldOf(one), one]),
  )
  return [...items]
    .filter(([, item]) => !item.endsWith(':'))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, item]) => item)
}

function fieldOf(item: string): string {
  return item.slice(0, item.lastIndexOf(':'))
}

function toBase64(item: string): string {
  return item.slice(0, -32) + btoa(String.fromCharCode(...hexToBytes(item.slice(-32)))).slice(0, 22)
}

function toHex(item: string): string {
  if (!IN_BASE64.test(item)) return item
  const binary = atob(item.slice(-22))
  // Every reading of a trail comes here, and `Uint8Array.from` takes four times as long.
  const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at))
  return item.slice(0, -22) + bytesToHex(bytes)
}
