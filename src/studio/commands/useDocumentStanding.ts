import {useMemo} from 'react'
import {filter, map} from 'rxjs'

import {publishedIdOf, releaseOf} from '../../engine/document'
import {refusal} from '../../engine/refusal'
import type {DocumentHandle} from '../../store/subject'
import {Feed, useFeed} from '../live/feed'
import {type Standing, useStanding} from '../live/useStanding'
import {useDocumentStore} from '../unstable'
import {editedCopy} from './editedCopy'

/** Loads the whole of the one document that someone is acting on, since the rules need it. */
export function useDocumentStanding(handle: DocumentHandle | undefined): Standing {
  const {pair} = useDocumentStore()
  const {documentId = '', documentType = ''} = handle ?? {}
  const feed = useMemo(() => {
    if (!documentId) return undefined
    const copies = pair
      .editState(publishedIdOf(documentId), documentType, releaseOf(documentId))
      .pipe(
        filter(({ready}) => ready),
        map((state) => ({state: 'ready', value: editedCopy(state)}) as const),
      )
    return new Feed(copies, 0)
  }, [documentId, documentType, pair])
  const copy = useFeed(feed)
  const standing = useStanding(documentType, copy.value)
  const isGone = copy.state === 'ready' && !copy.value
  return useMemo(
    () => (isGone ? {state: 'blocked', refusal: refusal('not-found', {id: documentId})} : standing),
    [documentId, isGone, standing],
  )
}
