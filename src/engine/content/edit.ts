import type {Change} from '../commands/decision'
import {VOCABULARIES, type Vocabulary} from '../definition/vocabulary'
import {checksLivePages} from '../definition/workflow'
import {isRecord, textsOf, type Unchecked, withoutFields} from '../json'
import {isAnswer, needsAttention} from '../trail/attention'
import {lastListIn, PRIVATE_FIELDS, readEntries, type TrailEntry} from '../trail/entry'
import {EVENTS} from '../trail/events'
import {type DigestList, pack} from '../trail/packing'
import {readTrail} from '../trail/trail'
import {assignmentsFor} from './assignments'
import {ATTENTION_FIELD, type ContentDocument, SIGNED_OFF_FIELD} from './document'

/** A change in the form that is stored. */
export interface Edit {
  readonly set: Unchecked
  readonly unset: readonly string[]
  /** To go at the end of `statuses`. */
  readonly append: readonly Unchecked[]
  /** Under `trimTrail`: all that `statuses` is to hold, which ends in those. */
  readonly trail?: readonly Unchecked[]
  /** Under `keepRecord`: the same entries for the record, which alone gets what people wrote. */
  readonly record?: readonly Unchecked[]
}

export function editOf(document: ContentDocument, change: Change, vocabulary: Vocabulary): Edit {
  const assignment = change.entries.find(({event}) => event === 'assign')
  const moved = change.entries.some(({event = 'move'}) => EVENTS[event].spendsReason)
  const stored = change.entries.map((entry) => toStored(entry, vocabulary))
  const isAttended = change.entries.some(
    (entry) => EVENTS[entry.event ?? 'move'].attention || isAnswer(entry),
  )
    ? !needsAttention([...readTrail(document).entries, ...change.entries])
    : undefined
  const {keepRecord} = change.workflow
  const signOff = change.entries.findLast((entry) => entry.signOff)
  const isDated = checksLivePages(change.workflow)
  const hasDigests = change.entries.some(lastListIn)
  const last = hasDigests ? readEntries(document.statuses).findLast(lastListIn) : undefined
  const packed = withPackedDigests(stored, last && lastListIn(last))
  return {
    set: {
      ...change.patch?.set,
      // A migration leaves a page that is in no stage as it is, or the whole archive would be in the first.
      ...(!change.patch && {status: change.status}),
      ...(isAttended === false && {[ATTENTION_FIELD]: true}),
      ...(signOff && isDated && {[SIGNED_OFF_FIELD]: signOff.completedAt}),
      ...(assignment && {assignments: reassign(document, assignment, vocabulary)}),
    },
    unset: [
      ...(change.patch?.unset ?? []),
      ...(moved && 'pendingTransitionReason' in document ? ['pendingTransitionReason'] : []),
      ...(isAttended ? [ATTENTION_FIELD] : []),
      ...(signOff && !isDated && SIGNED_OFF_FIELD in document ? [SIGNED_OFF_FIELD] : []),
    ],
    append: keepRecord
      ? packed.map((entry) => ({...withoutFields(entry, PRIVATE_FIELDS), recorded: true}))
      : packed,
    record: keepRecord ? stored : undefined,
  }
}

/** The document as it will be once an edit is committed. */
export function applyEdit(document: ContentDocument, edit: Edit): ContentDocument {
  const {set, unset, append, trail: statuses = [...listOf(document.statuses), ...append]} = edit
  const kept = Object.entries(document).filter(([field]) => !unset.includes(field))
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

/** Entries as a trail stores them, after entries whose last list of digests is `before`. */
export function withPackedDigests(
  entries: readonly Unchecked[],
  before: DigestList | undefined,
): Unchecked[] {
  let last = before
  const packed = (holder: Unchecked, field: 'liveDigests' | 'digests'): Unchecked => {
    if (!holder[field]) return {}
    const list = textsOf(holder[field])
    const stored = pack(list, last)
    last = list
    return {[field]: stored}
  }
  return entries.map(({earlier, ...entry}) => ({
    ...entry,
    ...(isRecord(earlier) && {earlier: {...earlier, ...packed(earlier, 'liveDigests')}}),
    ...packed(entry, 'liveDigests'),
    ...packed(entry, 'digests'),
  }))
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
