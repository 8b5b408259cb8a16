import {JSDOM} from 'jsdom'

import {changesBetween} from '../../src/engine/changes/changesBetween'
import {drawChanges} from '../../src/html/drawChanges'
import {sayIn} from '../../src/server/channels/message'

const {document} = new JSDOM().window

const referenced = new Map<string, object>([
  ['ann', {name: 'Ann'}],
  ['bo', {name: 'Bo'}],
  ['file-a1-pdf', {originalFilename: 'terms.pdf', url: 'https://cdn.sanity.io/files/p/d/a1.pdf'}],
  ['image-a1-40x30-png', {originalFilename: 'bridge.png'}],
])

export const pageOf = (content: object) => ({...content, _id: 'story', _type: 'article'})

/** As it arrives, after it has been sent as UTF-8. */
export function htmlOf(before: object | undefined, after: object): string {
  const changes = changesBetween(before && pageOf(before), pageOf(after), [])
  const html = drawChanges(changes, {
    say: sayIn(),
    referenced,
    clientConfig: {projectId: 'p', dataset: 'd'},
    isNew: !before,
  })
  return Buffer.from(html).toString()
}

export function drawn(before: object | undefined, after: object): HTMLElement {
  return Object.assign(document.createElement('main'), {innerHTML: htmlOf(before, after)})
}
