import {createHash} from 'node:crypto'

import {browserApiHost} from '../address'
import {badRequest, forbidden} from '../api-error'
import {httpError, json} from '../http/reply'
import {publicRoute, type Route, route} from '../http/router'

/** Files are kept in memory only. Anyone who has the address can fetch one, as on Sanity. */
const files = new Map<string, Buffer>()

export const assetRoutes: Route[] = [
  route('POST /assets/files/:dataset', ({project, request, member, param, port}) => {
    const {body, query} = request
    if (member.role === 'viewer')
      throw forbidden('Insufficient permissions; permission "create" required')
    if (!Buffer.isBuffer(body)) throw badRequest('Expected a file')
    const hash = createHash('sha1').update(body).digest('hex')
    const document = {
      _id: `file-${hash}-bin`,
      _type: 'sanity.fileAsset',
      originalFilename: query.filename,
      size: body.length,
      url: `${browserApiHost(port)}/files/${hash}`,
    }
    files.set(hash, body)
    project.seed(param('dataset'), [document])
    return json({document})
  }),

  publicRoute('GET /files/:hash', ({param}) => {
    const body = files.get(param('hash'))
    return body
      ? {type: 'body', status: 200, headers: {'content-type': 'application/octet-stream'}, body}
      : httpError(404, 'No such file')
  }),
]
