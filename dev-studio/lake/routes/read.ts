import {PROJECT_ID} from '../address'
import {json, type Reply} from '../http/reply'
import {type PublicContext, publicRoute, route, type Route} from '../http/router'
import {mayRead, readerOf} from '../project/grants'
import {parsePerspective} from '../query/perspective'
import {runQuery} from '../query/run-query'
import {referencesIn} from '../store/references'
import {requestedQuery} from './requested-query'

export const SYNC_TAG = 's1:everything'

export const readRoutes: Route[] = [
  publicRoute('GET /data/query/:dataset', answerQuery),
  publicRoute('POST /data/query/:dataset', answerQuery),

  publicRoute('GET /data/doc/:dataset/:ids', ({project, member, param}) => {
    const dataset = project.dataset(param('dataset'))
    const ids = param('ids').split(',')
    const readable = ids.filter((id) => {
      const document = dataset.get(id)
      return document && mayRead(readerOf(member), document, dataset.name)
    })
    return json({
      documents: readable.map((id) => dataset.get(id)),
      omitted: ids
        .filter((id) => !readable.includes(id))
        .map((id) => ({id, reason: dataset.get(id) ? 'permission' : 'existence'})),
    })
  }),

  route('GET /data/references/:dataset/documents/:id/to', ({project, request, param}) => {
    const dataset = project.dataset(param('dataset'))
    // References from other datasets are not tracked, so the internal ones are all there is.
    const candidates = request.query.excludeInternalReferences === 'true' ? [] : dataset.documents()
    const references = candidates
      .filter((document) => referencesIn(document).some(({_ref}) => _ref === param('id')))
      .map(({_id}) => ({projectId: PROJECT_ID, datasetName: dataset.name, documentId: _id}))
    return json({totalCount: references.length, references})
  }),
]

function answerQuery(context: PublicContext): Reply {
  const {project, request, member, param} = context
  const start = performance.now()
  const perspective = parsePerspective(request.query.perspective, request.version)
  const view = project.dataset(param('dataset')).index.view({perspective, reader: readerOf(member)})
  const {result, examined} = runQuery(view, requestedQuery(context))
  return {
    ...json({result, syncTags: [SYNC_TAG], ms: Math.round(performance.now() - start)}),
    examined,
  }
}
