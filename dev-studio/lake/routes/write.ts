import {z} from 'zod'

import {ApiError, badRequest} from '../api-error'
import {json} from '../http/reply'
import {type Context, route, type Route} from '../http/router'
import {parseInput} from '../parse-input'
import {limitsOf, writeAccess} from '../project/grants'
import {documentActions} from '../store/document-actions'
import {applyMutation, mutationSchema} from '../store/mutations'
import {publishVersion} from '../store/publish'
import {assertReferencesHold} from '../store/references'
import {releaseActions} from '../store/release-actions'
import {Transaction} from '../store/transaction'
import {variantActions} from '../store/variant-actions'

type Api = 'mutation' | 'action'

const envelopeSchema = z.object({
  transactionId: z.string().optional(),
  dryRun: z.boolean().optional(),
})
const mutationsSchema = z.object({mutations: z.array(mutationSchema)})
const actionsSchema = z.object({actions: z.array(z.looseObject({actionType: z.string()})).min(1)})

const ACTIONS = new Map(Object.entries({...documentActions, ...releaseActions, ...variantActions}))

export const writeRoutes: Route[] = [
  route('POST /data/mutate/:dataset', (context) => {
    const {body, query} = context.request
    const {mutations} = parseInput(mutationsSchema, body)
    const generateKeys = query.autoGenerateArrayKeys === 'true'

    const {transaction, results} = transact(context, 'mutation', mutations, (staged, mutation) =>
      applyMutation(staged, mutation, {generateKeys}),
    )
    return json({
      transactionId: transaction.id,
      results: results.flat().map((result) => {
        if (query.returnDocuments !== 'true') return result
        return {...result, document: transaction.get(result.id)}
      }),
    })
  }),

  // The older way to publish several drafts, which @sanity/document-internationalization takes.
  route('POST /publish/:project/:dataset', (context) => {
    const drafts = parseInput(z.array(z.object({documentId: z.string()})), context.request.body)
    const request = {...context.request, body: {}}
    transact({...context, request}, 'action', drafts, (staged, {documentId}) =>
      publishVersion(staged, `drafts.${documentId}`),
    )
    return json({})
  }),

  route('POST /data/actions/:dataset', (context) => {
    const {actions} = parseInput(actionsSchema, context.request.body)
    const {transaction} = transact(context, 'action', actions, (staged, payload) => {
      const action = ACTIONS.get(payload.actionType)
      if (!action) throw badRequest(`Unknown action "${payload.actionType}"`)
      action(staged, payload)
    })
    return json({transactionId: transaction.id})
  }),
]

/** Stages every step, then commits them all or, on any refusal or a dry run, none. */
function transact<Step, Result>(
  {project, request, member, param}: Context,
  api: Api,
  steps: Step[],
  stage: (transaction: Transaction, step: Step) => Result,
): {transaction: Transaction; results: Result[]} {
  const dataset = project.dataset(param('dataset'))
  const {
    transactionId: id = request.query.transactionId,
    dryRun = request.query.dryRun === 'true',
  } = parseInput(envelopeSchema, request.body)
  if (id !== undefined && dataset.hasCommit(id)) {
    throw new ApiError(409, {
      type: 'transactionAlreadyExistsError',
      description: `The transaction ID "${id}" has already been used`,
    })
  }

  const access = writeAccess(member, dataset.name)
  const transaction = new Transaction(dataset, {
    id,
    author: member.id,
    access,
    types: limitsOf(member, dataset.name).writableTypes,
  })
  const results = steps.map((step, index) => itemize(api, index, () => stage(transaction, step)))
  itemize(api, 0, () => assertReferencesHold(transaction))
  if (!dryRun) dataset.apply(transaction.toCommit())
  return {transaction, results}
}

/** Wraps a refusal as the hosted lake does: one error for the request, with the cause as its item. */
function itemize<T>(api: Api, index: number, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    // Studio's dry runs of release actions look for this refusal at the top level.
    if (api === 'action' && error.status === 403) throw error
    throw new ApiError(error.status, {
      type: `${api}Error`,
      description: `The ${api}(s) failed: ${error.message}`,
      items: [{error: error.details, index}],
    })
  }
}
