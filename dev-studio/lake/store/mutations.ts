import {randomUUID} from 'node:crypto'

import {z} from 'zod'

import {runQuery} from '../query/run-query'
import {buildView, RAW} from '../query/view'
import {keyDocument, keyPatch} from './array-keys'
import type {SeedDocument} from './document'
import {patchSchema} from './patch'
import type {Transaction} from './transaction'

export const documentSchema = z.looseObject({_id: z.string(), _type: z.string().min(1)})

const selectionSchema = z.object({
  id: z.string().optional(),
  query: z.string().optional(),
  params: z.record(z.string(), z.unknown()).optional(),
})

const selects = ({id, query}: Selection): boolean => id !== undefined || query !== undefined
const NO_SELECTION = 'Expected an "id" or a "query"'

export const mutationSchema = z.union([
  z.strictObject({create: documentSchema.partial({_id: true})}),
  z.strictObject({createIfNotExists: documentSchema}),
  z.strictObject({createOrReplace: documentSchema}),
  z.strictObject({patch: patchSchema.extend(selectionSchema.shape).refine(selects, NO_SELECTION)}),
  z.strictObject({delete: selectionSchema.refine(selects, NO_SELECTION)}),
])

type Selection = z.infer<typeof selectionSchema>
type Mutation = z.infer<typeof mutationSchema>

export interface MutationResult {
  id: string
  operation: 'create' | 'update' | 'delete' | 'none'
}

export function applyMutation(
  transaction: Transaction,
  mutation: Mutation,
  {generateKeys}: {generateKeys: boolean},
): MutationResult[] {
  const prepare = (document: SeedDocument) => (generateKeys ? keyDocument(document) : document)

  if ('create' in mutation) {
    const id = completeId(mutation.create._id)
    transaction.create(prepare({...mutation.create, _id: id}))
    return [{id, operation: 'create'}]
  }
  if ('createIfNotExists' in mutation) {
    const id = mutation.createIfNotExists._id
    transaction.authorize(id, 'create', mutation.createIfNotExists._type)
    if (transaction.get(id)) return [{id, operation: 'none'}]
    transaction.create(prepare(mutation.createIfNotExists))
    return [{id, operation: 'create'}]
  }
  if ('createOrReplace' in mutation) {
    const id = mutation.createOrReplace._id
    const operation = transaction.get(id) ? 'update' : 'create'
    transaction.replace(prepare(mutation.createOrReplace))
    return [{id, operation}]
  }
  if ('patch' in mutation) {
    return selectedIds(transaction, mutation.patch).map((id) => {
      transaction.patch(id, generateKeys ? keyPatch(mutation.patch) : mutation.patch)
      return {id, operation: 'update'}
    })
  }
  return selectedIds(transaction, mutation.delete).flatMap((id) => {
    const existed = transaction.get(id)
    transaction.delete(id)
    return existed ? {id, operation: 'delete'} : []
  })
}

/** An id that is missing, or ends in a dot, asks the lake to make up the rest. */
function completeId(id = ''): string {
  return id === '' || id.endsWith('.') ? id + randomUUID() : id
}

function selectedIds(transaction: Transaction, {id, query, params}: Selection): string[] {
  if (id !== undefined) return [id]
  const view = buildView(transaction.dataset.name, transaction.documents(), RAW)
  const found = runQuery(view, {query: query ?? '', params, identity: transaction.author})
  return [found.result].flat().flatMap((result) => documentSchema.safeParse(result).data?._id ?? [])
}
