/** A stored object whose fields have not been checked yet. */
export type Unchecked = Readonly<Record<string, unknown>>

export function isRecord(value: unknown): value is Unchecked {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The value if it is a string with something in it. */
export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() !== '' ? value : undefined
}

/** The objects in a list. Anything that is not a list holds none. */
export function recordsOf(value: unknown): Unchecked[] {
  return Array.isArray(value) ? value.filter(isRecord) : []
}

/** The non-empty strings in a list. */
export function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.map(textOf).filter((text) => text !== undefined) : []
}

export function withoutFields<Value extends object>(value: Value, names: readonly string[]): Value {
  const copy = {...value}
  for (const name of names) Reflect.deleteProperty(copy, name)
  return copy
}
