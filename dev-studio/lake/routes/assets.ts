import {createHash} from 'node:crypto'
import {extname} from 'node:path'

import {imageSize} from 'image-size'

import {browserApiHost, PROJECT_ID} from '../address'
import {badRequest, blameRequest, forbidden} from '../api-error'
import {httpError, json, type Reply} from '../http/reply'
import {type Context, publicRoute, type Route, route} from '../http/router'

/** Assets are kept in memory only, by the last part of their path. Anyone who has the address can fetch one, as on Sanity. */
const assets = new Map<string, {body: Buffer; mimeType: string}>()

export const assetRoutes: Route[] = [
  route('POST /assets/files/:dataset', (context) =>
    upload(context, 'file', () => ({
      extension: extname(context.request.query.filename ?? '').slice(1) || 'bin',
      mimeType: 'application/octet-stream',
    })),
  ),

  route('POST /assets/images/:dataset', (context) =>
    upload(context, 'image', (body) => {
      const {width, height, type = ''} = blameRequest('invalidImageError', () => imageSize(body))
      const mimeType = `image/${{jpg: 'jpeg', svg: 'svg+xml'}[type] ?? type}`
      return {
        extension: type,
        mimeType,
        metadata: {dimensions: {width, height, aspectRatio: width / height}},
      }
    }),
  ),

  publicRoute('GET /files/:project/:dataset/:name', ({param}) => serve(assets.get(param('name')))),

  publicRoute('GET /images/:project/:dataset/:name', ({param, request: {query}}) => {
    const asset = assets.get(param('name'))
    return serve(asset && query.rect ? cropped(asset, query.rect) : asset)
  }),
]

interface Description {
  extension: string
  mimeType: string
  metadata?: {dimensions: {width: number; height: number}}
}

function upload(
  {project, request: {body, query}, member, param, port}: Context,
  kind: 'file' | 'image',
  describe: (body: Buffer) => Description,
): Reply {
  if (member.role === 'viewer')
    throw forbidden('Insufficient permissions; permission "create" required')
  if (!Buffer.isBuffer(body)) throw badRequest('Expected a file')
  const description = describe(body)
  const {extension, mimeType, metadata} = description
  const hash = createHash('sha1').update(body).digest('hex')
  const stem = metadata
    ? `${hash}-${metadata.dimensions.width}x${metadata.dimensions.height}`
    : hash
  const path = `${kind}s/${PROJECT_ID}/${param('dataset')}/${stem}.${extension}`
  const document = {
    ...description,
    _id: `${kind}-${stem}-${extension}`,
    _type: `sanity.${kind}Asset`,
    assetId: hash,
    originalFilename: query.filename,
    size: body.length,
    path,
    url: `${browserApiHost(port)}/${path}`,
  }
  assets.set(`${stem}.${extension}`, {body, mimeType})
  project.seed(param('dataset'), [document])
  return json({document})
}

type Asset = NonNullable<ReturnType<typeof assets.get>>

function serve(asset: Asset | undefined): Reply {
  return asset
    ? {type: 'body', status: 200, headers: {'content-type': asset.mimeType}, body: asset.body}
    : httpError(404, 'No such asset')
}

/** It shows part of the picture through an SVG, which needs no library to read pixels. */
function cropped({body, mimeType}: Asset, rect: string): Asset {
  const whole = imageSize(body)
  const [left = NaN, top = NaN, width = NaN, height = NaN] = rect.split(',').map(Number)
  const fits =
    left >= 0 &&
    top >= 0 &&
    width > 0 &&
    height > 0 &&
    left + width <= whole.width &&
    top + height <= whole.height
  if (!fits) throw badRequest('The rect is not within the image')
  const picture = `<image width="${whole.width}" height="${whole.height}" href="data:${mimeType};base64,${body.toString('base64')}"/>`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}">${picture}</svg>`
  return {body: Buffer.from(svg), mimeType: 'image/svg+xml'}
}
