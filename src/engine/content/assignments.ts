import {isSameRole} from '../definition/roleName'
import type {ContentDocument} from './document'
import {isRecord, recordsOf, textOf, type Unchecked} from '../json'
import {VOCABULARIES} from '../definition/vocabulary'

/** A type's own `assignments` field may hold other things, which are content like any other. */
export function isAssignment(item: unknown): item is Unchecked {
  return (
    isRecord(item) &&
    ('assignmentType' in item ||
      ('userId' in item && item._type === VOCABULARIES.plain.assignment) ||
      item._type === VOCABULARIES.namespaced.assignment)
  )
}

/** The items of `assignments` for one role. Those that name someone come first. */
export function assignmentsFor(document: ContentDocument, role: string): Unchecked[] {
  return recordsOf(document.assignments)
    .filter((item) => isSameRole(textOf(item.assignmentType) ?? '', role))
    .sort((a, b) => Number(!textOf(a.userId)) - Number(!textOf(b.userId)))
}

/** Everyone who is assigned, in any role. */
export function allAssignees(document: ContentDocument): string[] {
  return [...new Set(recordsOf(document.assignments).flatMap(({userId}) => textOf(userId) ?? []))]
}

export function assigneesOf(document: ContentDocument, role: string): string[] {
  return assignmentsFor(document, role).flatMap((item) => textOf(item.userId) ?? [])
}
