import {getPublishedId} from '@sanity/client/csm'
import {evaluateSync, parse} from 'groq-js'

import type {ContentDocument} from '../../engine/content/document'
import type {FieldPath} from '../../engine/doubt'
import {errorMessage} from '../api/apiError'
import {fieldsRead} from './fieldsRead'

// Loaded on demand: groq-js is large, and most workflows have no conditions.

export type Condition =
  | {
      readonly ok: true
      /** Null is GROQ's own "unknown". Undefined means that evaluation failed. */
      readonly test: (document: ContentDocument) => boolean | null | undefined
      readonly fieldsRead: (documentType: string) => FieldPath[]
    }
  | {readonly ok: false; readonly fault: 'syntax'; readonly message: string}
  /** It looks at other documents or at parameters, and would quietly come out false without them. */
  | {readonly ok: false; readonly fault: 'reaches-out'}

const REACHES_OUT = new Set<unknown>(['Everything', 'Deref', 'Parameter'])

/** Prepares a GROQ condition over a single document. */
export function compileCondition(source: string): Condition {
  let tree: ReturnType<typeof parse>
  try {
    // groq-js cannot read a comment that no line break ends.
    tree = parse(`${source}\n`)
  } catch (error) {
    return {ok: false, fault: 'syntax', message: errorMessage(error)}
  }
  if (reachesOut(tree)) return {ok: false, fault: 'reaches-out'}

  const test = (document: ContentDocument): boolean | null | undefined => {
    try {
      // A draft and the copy that it becomes must get the same answer.
      const {data} = evaluateSync(tree, {root: {...document, _id: getPublishedId(document._id)}})
      return typeof data === 'boolean' || data === null ? data : undefined
    } catch (error) {
      console.warn(`The workflow condition \`${source}\` could not be evaluated`, error)
      return undefined
    }
  }
  return {ok: true, test, fieldsRead: (documentType) => fieldsRead(tree, documentType)}
}

function reachesOut(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false
  return ('type' in node && REACHES_OUT.has(node.type)) || Object.values(node).some(reachesOut)
}
