import {mayRead, type Reader} from '../project/grants'
import {isUnpublishMarker, type StoredDocument} from '../store/document'
import {bundleOf, publishedIdOf, releaseOf} from '../store/ids'

export type Perspective =
  | {type: 'raw'; includeVersions: boolean}
  /** Bundles laid over the published documents; the first one wins. */
  | {type: 'stack'; bundles: string[]}

export interface Viewpoint {
  perspective: Perspective
  reader: Reader
}

/** The documents that `*` stands for, in id order. */
export interface View {
  dataset: string
  documents: StoredDocument[]
  byId: Map<string, StoredDocument>
}

export const RAW: Viewpoint = {
  perspective: {type: 'raw', includeVersions: true},
  reader: {hiddenTypes: []},
}

export function buildView(dataset: string, stored: StoredDocument[], viewpoint: Viewpoint): View {
  const {perspective, reader} = viewpoint
  const readable = stored.filter((document) => mayRead(reader, document, dataset))
  const documents =
    perspective.type === 'raw'
      ? readable.filter(({_id}) => perspective.includeVersions || !releaseOf(_id))
      : overlay(readable, perspective.bundles)

  documents.sort((a, b) => (a._id < b._id ? -1 : 1))
  return {dataset, documents, byId: new Map(documents.map((document) => [document._id, document]))}
}

function overlay(documents: StoredDocument[], bundles: string[]): StoredDocument[] {
  if (bundles.length === 0) return documents.filter(({_id}) => !bundleOf(_id))

  const winners = new Map<string, StoredDocument>()
  for (const layer of [undefined, ...bundles.toReversed()]) {
    for (const document of documents) {
      if (bundleOf(document._id) === layer) winners.set(publishedIdOf(document._id), document)
    }
  }
  return [...winners]
    .filter(([, document]) => !isUnpublishMarker(document))
    .map(([_id, document]) => ({...document, _id, _originalId: document._id}))
}
