import {Mutation} from '@sanity/mutator'
import {z} from 'zod'

import {badRequest, blameRequest} from '../api-error'
import type {SeedDocument} from './document'

const values = z.record(z.string(), z.unknown())
const amounts = z.record(z.string(), z.number())
const items = z.array(z.unknown())

export const patchSchema = z.strictObject({
  ifRevisionID: z.string().optional(),
  set: values.optional(),
  setIfMissing: values.optional(),
  unset: z.array(z.string()).optional(),
  diffMatchPatch: z.record(z.string(), z.string()).optional(),
  inc: amounts.optional(),
  dec: amounts.optional(),
  insert: z
    .union([
      z.strictObject({before: z.string(), items}),
      z.strictObject({after: z.string(), items}),
      z.strictObject({replace: z.string(), items}),
    ])
    .optional(),
})

export type Patch = z.infer<typeof patchSchema>

/** The hosted order. Given a whole patch, @sanity/mutator would run `setIfMissing` before `set`. */
const ORDER = ['set', 'setIfMissing', 'unset', 'diffMatchPatch', 'inc', 'dec', 'insert'] as const

/** The patch as one mutation per operation. */
export function patchSteps(id: string, patch: Patch): {patch: {id: string}}[] {
  return ORDER.filter((operation) => patch[operation]).map((operation) => ({
    patch: {id, [operation]: patch[operation]},
  }))
}

export function applyPatch(document: SeedDocument, patch: Patch): SeedDocument {
  const mutation = new Mutation({mutations: patchSteps(document._id, patch)})
  const patched = blameRequest('patchError', () => mutation.apply(document))
  if (patched?._id !== document._id || patched._type !== document._type) {
    throw badRequest(`The "_id" and "_type" of "${document._id}" may not be modified`)
  }
  return patched
}
