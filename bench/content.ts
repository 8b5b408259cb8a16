import type {SeedDocument} from '../dev-studio/lake'
import {blocks, definition, oldEntry, task} from '../test/browser/harness/content'
import type {Variant} from './studios'

const STAGES = ['draft', 'in-review', 'approved']
const SENTENCE = 'The council met again on Tuesday, and again it came to no decision. '

export const WORKFLOW = definition({
  documentType: 'feature',
  reviewEdits: true,
  review: {requiredApprovals: 2},
})

export const WORKFLOW_WITH_TASKS = definition({
  documentType: 'feature',
  approved: {taskTemplates: [task('Promote'), task('Translate'), task('Archive')]},
})

/** A draft in a stage, as each plugin stores one. A paragraph is about 500 bytes. */
export function story(variant: Variant, index: number, paragraphs = 4): SeedDocument[] {
  const id = `story${String(index).padStart(5, '0')}`
  const status = STAGES[index % STAGES.length] ?? ''
  const body = Array.from({length: paragraphs}, (_, at) => ({
    ...blocks(SENTENCE.repeat(5))[0],
    _key: `b${at}`,
  }))
  const draft = {_id: `drafts.${id}`, _type: 'feature', title: `Story ${index}`, body}

  if (variant === 'none') return [draft]
  if (variant === 'ours') {
    const statuses = STAGES.slice(0, STAGES.indexOf(status) + 1).map((slug) =>
      oldEntry(slug, slug, 'pcora'),
    )
    return [{...draft, status, statuses}]
  }
  const orderRank = `0|${(100_000 + index).toString()}:`
  return [
    draft,
    {
      _id: `workflow-metadata.${id}`,
      _type: 'workflow.metadata',
      documentId: id,
      state: status,
      orderRank,
    },
  ]
}
