import {createHash} from 'node:crypto'

import {z} from 'zod'

import {badRequest} from '../api-error'
import {type Action, defineAction} from './action'
import {copyAs, type SeedDocument} from './document'
import {documentSchema} from './mutations'
import type {Transaction} from './transaction'

const variant = {publishedId: z.string(), variantId: z.string(), bundleId: z.string().optional()}

type Variant = z.output<z.ZodObject<typeof variant>>

/** A variant's id looks like that of a version, in a release that does not exist. */
function idOf({publishedId, variantId, bundleId}: Variant): string {
  const scope = createHash('sha256').update(`${variantId} ${bundleId}`).digest('hex').slice(0, 12)
  return `versions.${scope}.${publishedId}`
}

/** With no bundle, it is the variant that is live. */
function asVariant(target: Variant, content: SeedDocument): SeedDocument {
  const {variantId, bundleId} = target
  const variants = [{_ref: `_.variants.${variantId}`, _weak: true}]
  return {...copyAs(idOf(target), content), _system: {variants, ...(bundleId && {bundleId})}}
}

function moveVariant(transaction: Transaction, from: Variant, bundleId?: string): void {
  transaction.authorize(from.publishedId, 'update')
  transaction.replace(asVariant({...from, bundleId}, transaction.require(idOf(from))))
  transaction.delete(idOf(from))
}

export const variantActions: Record<string, Action> = {
  'sanity.action.document.variant.create': defineAction(
    {...variant, baseId: z.string().optional(), document: documentSchema.optional()},
    (transaction, {baseId, document, ...target}) => {
      const content = baseId ? transaction.require(baseId) : document
      if (!content) throw badRequest('Expected "document" or "baseId"')
      transaction.create(asVariant(target, content))
    },
  ),
  'sanity.action.document.variant.publish': defineAction(variant, (transaction, target) =>
    moveVariant(transaction, target),
  ),
  'sanity.action.document.variant.unpublish': defineAction(variant, (transaction, target) =>
    moveVariant(transaction, {...target, bundleId: undefined}, 'drafts'),
  ),
  'sanity.action.document.variant.delete': defineAction(variant, (transaction, target) =>
    transaction.delete(idOf(target)),
  ),
}
