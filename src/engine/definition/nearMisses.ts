import {distance} from 'fastest-levenshtein'

import type {Unchecked} from '../json'
import type {Field, Fields} from './fields'
import {type Problem, problem, type ProblemPath} from './problem'
import {normalizeRole} from './roleName'

/** Without a field of one of these kinds, a gate could be missing. */
const GUARDING: readonly Field['kind'][] = ['flag', 'count', 'roles', 'items']
/** A site is as likely to have fields of its own under names like these. */
const DESCRIPTIVE: readonly Field['kind'][] = ['name', 'slug', 'note', 'icon', 'color', 'blocks']

/** The stored fields that are almost called what a field is that the object lacks. */
export function nearMisses(stored: Unchecked, table: Fields, path: ProblemPath): Problem[] {
  const fields = Object.entries(table).map(([name, field]) => ({
    ...field,
    name: field.stored ?? name,
  }))
  const absent = fields.filter(({name, kind}) => !(name in stored) && !DESCRIPTIVE.includes(kind))
  return Object.keys(stored)
    .filter((given) => !given.startsWith('_') && fields.every(({name}) => name !== given))
    .flatMap((given) => {
      const meant = absent.find(({name}) => isNearly(given, name))
      if (!meant) return []
      // Left out, a flag that is on by default opens nothing.
      const code = GUARDING.includes(meant.kind) && !meant.fallback ? 'misspelt-rule' : 'misspelt'
      return problem(code, [...path, given], {meant: meant.name})
    })
}

/** The longer a name is, the more slips it can have and still mean nothing else. */
export function isNearly(given: string, name: string): boolean {
  const slips = name.length >= 16 ? 2 : name.length >= 8 ? 1 : 0
  return distance(normalizeRole(given), name.toLowerCase()) <= slips
}
