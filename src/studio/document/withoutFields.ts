export function withoutFields<Value extends object>(value: Value, names: readonly string[]): Value {
  const copy = {...value}
  for (const name of names) Reflect.deleteProperty(copy, name)
  return copy
}
