import {createImageUrlBuilder} from '@sanity/image-url'

import type {Change} from '../engine/changes/change'
import {titleOf} from '../engine/content/title'
import {isRecord, textOf} from '../engine/json'
import {isWebLink} from '../engine/trail/entry'
import {markOf, type Surroundings} from './drawing'
import {marked, note, shown, tag} from './markup'

// What a document holds only the id of: pictures, files and other documents.

const IMAGE_ID = /^image-[a-zA-Z\d]+-\d+x\d+-[a-z]+$/
const PICTURE_WIDTH = 800

export function pictureIdOf(value: unknown): string | undefined {
  const id = isRecord(value) && isRecord(value.asset) ? textOf(value.asset._ref) : undefined
  return id && IMAGE_ID.test(id) ? id : undefined
}

export function pictureOriginOf({clientConfig}: Pick<Surroundings, 'clientConfig'>): string {
  return new URL(createImageUrlBuilder({clientConfig}).image('image-any-1x1-png').url()).origin
}

/** The old picture beside the new one, each as it is cropped, or the one that both have. */
export function drawPictures(surroundings: Surroundings, {before, after}: Change): string {
  const {say, clientConfig, referenced} = surroundings
  const [was, is] = [before, after].map((value) => {
    const id = pictureIdOf(value)
    if (!id) return undefined
    const picture = createImageUrlBuilder({clientConfig}).image({
      asset: {_ref: id},
      crop: cropOf(value),
    })
    return {id, src: picture.width(PICTURE_WIDTH).fit('max').url()}
  })
  const isSame = was?.src === is?.src
  const figures = [isSame ? undefined : was, is].map((picture, at) => {
    if (!picture) return ''
    const name = textOf(referenced.get(picture.id)?.originalFilename) ?? say('change.picture')
    const action = isSame ? 'kept' : markOf(surroundings, at === 0 ? 'removed' : 'added')
    const caption =
      action === 'kept' ? name : `${say(at === 0 ? 'change.before' : 'change.after')}: ${name}`
    return tag(
      'figure',
      tag('img', '', {src: picture.src, alt: name}) + tag('figcaption', shown(caption)),
      {class: action},
    )
  })
  return was || is ? tag('div', figures.join(''), {class: 'pictures'}) : ''
}

/** Nothing for a crop that leaves no picture, or that is none. Its numbers are listed in any case. */
function cropOf(value: unknown): Record<'top' | 'bottom' | 'left' | 'right', number> | undefined {
  const [top = 0, bottom = 0, left = 0, right = 0] = ['top', 'bottom', 'left', 'right'].map(
    (side) => Number(Object(Object(value).crop)[side]),
  )
  const isSound = Math.min(top, bottom, left, right) >= 0 && top + bottom < 1 && left + right < 1
  return isSound ? {top, bottom, left, right} : undefined
}

/** The title or the file name behind each of two ids, with the id too where that is all that tells them apart. */
export function drawReference(surroundings: Surroundings, {before, after}: Change): string {
  const {referenced, say} = surroundings
  const [was, is] = [before, after].map((id) => {
    const document = typeof id === 'string' ? referenced.get(id) : undefined
    return typeof id === 'string'
      ? {
          id,
          document,
          name: textOf(document?.originalFilename) ?? titleOf(document) ?? textOf(document?.label),
        }
      : undefined
  })
  const drawn = [was, is].map((one, at) => {
    if (!one) return ''
    const {id, document, name} = one
    const href = id.startsWith('file-') && isWebLink(document?.url) ? document.url : undefined
    // The id of an asset in a Media Library says where that is, and it is not looked for here.
    const isMissing = !document && !id.includes(':')
    const aside = isMissing ? say('change.missing') : name && was?.name === is?.name && id
    const words = tag(href ? 'a' : 'span', shown(name ?? id), {
      title: id,
      href,
      rel: href && 'noreferrer',
    })
    return marked(
      markOf(surroundings, at === 0 ? 'removed' : 'added'),
      words + (aside ? ` ${note(`(${aside})`)}` : ''),
    )
  })
  return tag('p', drawn.filter(Boolean).join(' '))
}
