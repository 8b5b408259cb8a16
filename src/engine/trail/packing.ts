import {bytesToHex, hexToBytes} from '@noble/hashes/utils.js'

// A round names its content field by field four times over, and goes live with its page. So a list of
// digests is stored as what differs from the list before it in the trail, and in Base64.

/** `field:digest` for each field. */
export type DigestList = readonly string[]

/** Begins the first item of such a list. Then comes a mark or a new digest for each field that there was. */
const AS_BEFORE = '='
const [SAME, REMOVED] = ['.', '-']
const CHANGES = /^=(?:[.-]|[A-Za-z\d+/]{22})*$/
const CHANGE = /[.-]|[A-Za-z\d+/]{22}/g
const IN_HEX = /:[\da-f]{32}$/
const IN_BASE64 = /:[A-Za-z\d+/]{22}$/

/** A list that unpacking would not give back exactly, such as an older one, is stored as it is. */
export function pack(list: DigestList, before: DigestList = []): string[] {
  const isPackable = list.every(
    (item, at) => IN_HEX.test(item) && (at === 0 || fieldOf(list[at - 1] ?? '') < fieldOf(item)),
  )
  if (!isPackable) return [...list]
  const had = new Set(before.map(fieldOf))
  const added = list.filter((item) => !had.has(fieldOf(item))).map(toBase64)
  if (added.length === list.length) return added

  const now = new Map(list.map((item) => [fieldOf(item), item]))
  const changes = before.map((was) => {
    const item = now.get(fieldOf(was))
    if (item === undefined) return REMOVED
    return item === was ? SAME : toBase64(item).slice(-22)
  })
  const told = changes.slice(0, changes.findLastIndex((change) => change !== SAME) + 1)
  return [AS_BEFORE + told.join(''), ...added]
}

/** Nothing if the list that it goes on from is gone. */
export function unpack(stored: DigestList, before: DigestList | undefined): DigestList | undefined {
  const [first = '', ...added] = stored
  if (!CHANGES.test(first)) return stored.map(toHex)
  if (!before || (first === AS_BEFORE && added.length === 0)) return before
  const changes = first.match(CHANGE) ?? []
  const kept = before.flatMap((was, at) => {
    const change = changes[at] ?? SAME
    if (change === REMOVED) return []
    return change === SAME ? was : toHex(`${fieldOf(was)}:${change}`)
  })
  const items = new Map([...kept, ...added.map(toHex)].map((item) => [fieldOf(item), item]))
  return [...items].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, item]) => item)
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
