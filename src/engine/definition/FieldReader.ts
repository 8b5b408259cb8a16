import {isRecord, recordsOf, textOf, type Unchecked} from '../json'
import {type Problem, problem, type ProblemPath} from './problem'

/**
 * Reads one object of a stored definition. It accepts what imports and spreadsheets make of a
 * value (`"true"`, `"2"`, null, a slug as a string), and reports the rest by its path.
 */
export class FieldReader {
  constructor(
    readonly fields: Unchecked,
    readonly path: ProblemPath,
    readonly problems: Problem[],
  ) {}

  text(name: string): string | undefined {
    return this.asText(this.value(name), this.at(name))
  }

  /** Reports a field that has no value, unless it was already reported as unreadable. */
  require(name: string, value: string | undefined): string {
    const path = this.at(name)
    const reported = this.problems.some((known) => known.path.join() === path.join())
    if (value === undefined && !reported) this.problems.push(problem('missing', path, {}))
    return value ?? ''
  }

  flag(name: string, fallback = false): boolean {
    const value = this.value(name)
    if (value === undefined) return fallback
    const word = typeof value === 'object' ? '' : String(value).trim().toLowerCase()
    if (['true', 'yes', '1'].includes(word)) return true
    if (['false', 'no', '0'].includes(word)) return false
    this.problems.push(problem('not-boolean', this.at(name), {value: JSON.stringify(value)}))
    return fallback
  }

  number(name: string): number | undefined {
    const value = this.value(name)
    if (value === undefined) return undefined
    const number = typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value) ? +value : value
    if (typeof number === 'number' && Number.isFinite(number)) return number
    this.problems.push(problem('not-number', this.at(name), {value: JSON.stringify(value)}))
    return undefined
  }

  count(name: string, max: number): number | undefined {
    const value = this.number(name)
    if (value === undefined || (Number.isInteger(value) && value >= 0 && value <= max)) return value
    this.problems.push(problem('not-count', this.at(name), {value, max}))
    return undefined
  }

  color(name: string): string | undefined {
    const value = this.value(name)
    if (value === undefined) return undefined
    const hex = textOf(isRecord(value) ? value.hex : value)?.trim() ?? ''
    const digits = /^#?([\da-f]{6}|[\da-f]{3})$/i.exec(hex)?.[1]
    if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`
    this.problems.push(problem('not-color', this.at(name), {value: JSON.stringify(value)}))
    return undefined
  }

  /** A list of names. A blank item is an error: dropping it could turn "nobody" into "anyone". */
  texts(name: string): string[] {
    const value = this.value(name) ?? []
    if (!Array.isArray(value)) return this.asText(value, this.at(name))?.split(/\s*,\s*/) ?? []
    return value.flatMap((item: unknown, index) => {
      const path = [...this.at(name), index]
      if (present(unwrapSlug(item)) !== undefined) return this.asText(item, path) ?? []
      this.problems.push(problem('missing', path, {}))
      return []
    })
  }

  /** Portable Text. A plain string becomes one paragraph. */
  blocks(name: string): Unchecked[] {
    const value = this.value(name)
    if (typeof value === 'string') return [paragraph(value)]
    return recordsOf(value).filter(hasWords)
  }

  objects(name: string, max: number): FieldReader[] {
    const value = this.value(name) ?? []
    const path = this.at(name)
    if (!Array.isArray(value)) {
      this.problems.push(problem('not-list', path, {}))
      return []
    }
    if (value.length > max) {
      this.problems.push(problem('too-many', path, {length: value.length, max}))
    }
    return value.flatMap((item: unknown, index) => {
      if (isRecord(item)) return new FieldReader(item, [...path, index], this.problems)
      this.problems.push(problem('not-object', [...path, index], {}))
      return []
    })
  }

  at(name: string): ProblemPath {
    return [...this.path, name]
  }

  private value(name: string): unknown {
    return present(this.fields[name])
  }

  private asText(value: unknown, path: ProblemPath): string | undefined {
    const given = present(unwrapSlug(value))
    if (given === undefined) return undefined
    if (typeof given === 'string' || typeof given === 'number') return String(given).trim()
    this.problems.push(problem('not-text', path, {}))
    return undefined
  }
}

/** A block of Portable Text that holds one run of plain text. */
export function paragraph(text: string): Unchecked {
  const children = [{_type: 'span', _key: 'text', text, marks: []}]
  return {_type: 'block', _key: 'text', style: 'normal', markDefs: [], children}
}

function unwrapSlug(value: unknown): unknown {
  return isRecord(value) && ('current' in value || value._type === 'slug') ? value.current : value
}

function present(value: unknown): unknown {
  return typeof value === 'string' ? textOf(value) : (value ?? undefined)
}

function hasWords(block: Unchecked): boolean {
  return recordsOf(block.children).some((span) => textOf(span.text))
}
