import {evaluateSync, toJS} from 'groq-js'

import {PROJECT_ID} from '../address'
import {blameRequest} from '../api-error'
import {narrowScans} from './narrow-scans'
import {parseQuery} from './syntax-tree'
import {resolveTextSearch} from './text-search'
import type {View} from './view'

export interface Query {
  query: string
  params?: Record<string, unknown> | undefined
  /** What `identity()` answers. */
  identity: string
}

export interface Answer {
  result: unknown
  /** How many documents no index could rule out, and how many references were followed. */
  examined: number
}

export function runQuery(view: View, {query, params = {}, identity}: Query): Answer {
  const resolved = resolveTextSearch(query, params, view.documents)
  return blameRequest('queryParseError', () => {
    const tree = parseQuery(resolved.query, resolved.params)
    let examined = narrowScans(tree, view.documents)
    const result = toJS(
      evaluateSync(tree, {
        dataset: view.documents,
        identity,
        sanity: {projectId: PROJECT_ID, dataset: view.dataset},
        dereference({_ref}) {
          examined++
          return view.byId.get(_ref)
        },
      }),
    )
    return {result, examined}
  })
}
