import {getPublishedId, getVersionFromId} from '@sanity/client/csm'
import {useMemo} from 'react'
import {filter, map, type Observable} from 'rxjs'
import type {DocumentStore} from 'sanity'

import {blocked, type Lookup} from '../../engine/lookUp'
import {refusal} from '../../engine/refusal'
import type {Subject} from '../../engine/situation'
import type {DocumentHandle} from '../../store/documents/subject'
import {lacks} from '../lacking'
import {useDocumentStore} from '../unstable'
import {Feed, type Loaded, useFeed} from '../workspace/feed'
import {useLookup} from '../workspace/useLookup'
import {editedCopy} from './editedCopy'

/** The copy that Studio's store holds of a document, from when it has loaded. */
export function watchCopy(
  {pair}: DocumentStore,
  {documentId, documentType}: DocumentHandle,
): Observable<Subject | undefined> {
  return pair
    .editState(getPublishedId(documentId), documentType, getVersionFromId(documentId))
    .pipe(
      filter(({ready}) => ready),
      map(editedCopy),
    )
}

/** The same, for a component. It stays loading in a Studio whose store has changed. */
export function useCopy(handle: DocumentHandle | undefined): Loaded<Subject | undefined> {
  const store = useDocumentStore()
  const {documentId = '', documentType = ''} = handle ?? {}
  const feed = useMemo(() => {
    if (!documentId || !store) return undefined
    const copies = watchCopy(store, {documentId, documentType})
    return new Feed(copies.pipe(map((value) => ({state: 'ready', value}) as const)), 0)
  }, [documentId, documentType, store])
  return useFeed(feed)
}

/** Loads the whole of the one document that someone is acting on, since the rules need it. */
export function useDocumentLookup(handle: DocumentHandle | undefined): Lookup | undefined {
  const {documentId = '', documentType = ''} = handle ?? {}
  const copy = useCopy(handle)
  const lookup = useLookup(documentType, copy.value)
  const isGone = copy.state === 'ready' && !copy.value
  return useMemo(() => {
    if (documentId && lacks('commands')) return blocked(refusal('studio-changed', {}))
    return isGone ? blocked(refusal('not-found', {id: documentId})) : lookup
  }, [documentId, isGone, lookup])
}
