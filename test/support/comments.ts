import {paragraph} from '../../src/engine/definition/FieldReader'

/** An open thread on a document's title, as Studio writes one. */
export function comment(_id: string, documentId: string, fields = {}, target = {}) {
  return {
    _id,
    _type: 'comment',
    authorId: 'peddie',
    message: [paragraph('Is this right?')],
    status: 'open',
    threadId: _id,
    reactions: [],
    target: {
      documentType: 'article',
      path: {field: 'title'},
      document: {
        _type: 'crossDatasetReference',
        _ref: documentId,
        _dataset: 'production',
        _projectId: 'local',
        _weak: true,
      },
      ...target,
    },
    ...fields,
  }
}
