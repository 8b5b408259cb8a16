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

export function runQuery(view: View, {query, params = {}, identity}: Query): unknown {
  const resolved = resolveTextSearch(query, params, view.documents)

  return blameRequest('queryParseError', () => {
    const tree = parseQuery(resolved.query, resolved.params)
    narrowScans(tree, view.documents)
    return toJS(
      evaluateSync(tree, {
        dataset: view.documents,
        identity,
        sanity: {projectId: PROJECT_ID, dataset: view.dataset},
        dereference: ({_ref}) => view.byId.get(_ref),
      }),
    )
  })
}
