import type {Unchecked} from '../../engine/json'

export function withoutFields(value: Unchecked, names: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(value).filter(([name]) => !names.includes(name)))
}
