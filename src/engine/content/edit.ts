import type {Change} from '../commands/decision'
import {VOCABULARIES, type Vocabulary} from '../definition/vocabulary'
import {type Unchecked, withoutFields} from '../json'
import {needsAttention} from '../trail/attention'
import {PRIVATE_FIELDS, type TrailEntry} from '../trail/entry'
import {EVENTS} from '../trail/events'
import {readTrail} from '../trail/trail'
import {assignmentsFor} from './assignments'
import {ATTENTION_FIELD, type ContentDocument} from './document'

/** A change in the form that is stored. */
export interface Edit {
  readonly set: Unchecked
  readonly unset: readonly string[]
  /** To go at the end of `statuses`. */
  readonly append: readonly Unchecked[]
  /** Under `keepRecord`: the same entries for the record, which alone gets what people wrote. */
  readonly record?: readonly Unchecked[]
}

export function editOf(document: ContentDocument, change: Change, vocabulary: Vocabulary): Edit {
  const assignment = change.entries.find(({event}) => event === 'assign')
  const moved = change.entries.some(({event = 'move'}) => EVENTS[event].spendsReason)
  const stored = change.entries.map((entry) => toStored(entry, vocabulary))
  const isAttended = change.entries.some(({event = 'move'}) => EVENTS[event].attention)
    ? !needsAttention([...readTrail(document).entries, ...change.entries])
    : undefined
  const {keepRecord} = change.workflow
  return {
    set: {
      ...change.patch?.set,
      // A migration leaves a page that is in no stage as it is, or the whole archive would be in the first.
      ...(!change.patch && {status: change.status}),
      ...(isAttended === false && {[ATTENTION_FIELD]: true}),
      ...(assignment && {assignments: reassign(document, assignment, vocabulary)}),
    },
    unset: [
      ...(change.patch?.unset ?? []),
      ...(moved && 'pendingTransitionReason' in document ? ['pendingTransitionReason'] : []),
      ...(isAttended ? [ATTENTION_FIELD] : []),
    ],
    append: keepRecord
      ? stored.map((entry) => ({...withoutFields(entry, PRIVATE_FIELDS), recorded: true}))
      : stored,
    record: keepRecord ? stored : undefined,
  }
}

/** The document as it will be once an edit is committed. */
export function applyEdit(document: ContentDocument, {set, unset, append}: Edit): ContentDocument {
  const kept = Object.entries(document).filter(([field]) => !unset.includes(field))
  const statuses = [...listOf(document.statuses), ...append]
  return {...Object.fromEntries(kept), ...set, statuses, _id: document._id, _type: document._type}
}

export function toStored(entry: TrailEntry, vocabulary: Vocabulary): Unchecked {
  const types = VOCABULARIES[vocabulary]
  const said = Object.entries(entry).filter(([, value]) => value !== undefined && value !== false)
  return {
    _type: types.entry,
    ...Object.fromEntries(said),
    completedBy: {_type: types.user, ...entry.completedBy},
  }
}

/** Changes only who holds the role: an assignment may carry fields of the Studio's own. */
function reassign(document: ContentDocument, entry: TrailEntry, vocabulary: Vocabulary): unknown[] {
  const {_key, itemKey: assignmentType = '', assignee} = entry
  const items = listOf(document.assignments)
  const [current] = assignmentsFor(document, assignmentType)
  if (!current) {
    const _type = VOCABULARIES[vocabulary].assignment
    return [...items, {_type, _key, assignmentType, userId: assignee}]
  }

  const {userId: _previous, ...rest} = current
  const hasOwnFields = Object.keys(rest).some((key) => !/^(?:_.*|assignmentType)$/.test(key))
  const replacement = assignee ? [{...rest, userId: assignee}] : hasOwnFields ? [rest] : []
  return items.flatMap((item) => (item === current ? replacement : [item]))
}

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}
