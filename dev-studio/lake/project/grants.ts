import type {StoredDocument} from '../store/document'
import {bundleOf} from '../store/ids'
import type {Member, Role} from './members'

/** Which documents someone may write. Every member may read all of them. */
export type WriteAccess = 'all' | 'unpublished' | 'none'

interface Grant {
  filter: string
  permissions: string[]
}

const ACCESS_BY_ROLE: Record<Role, WriteAccess> = {
  administrator: 'all',
  editor: 'all',
  contributor: 'unpublished',
  viewer: 'none',
}

const READ = ['read', 'history']
const WRITE = [...READ, 'create', 'update']
const EVERYTHING = '_id in path("**")'

/** `WriteAccess` in the form Studio reads to enable and disable its buttons. */
export const GRANTS: Record<WriteAccess, Grant[]> = {
  all: [{filter: EVERYTHING, permissions: WRITE}],
  unpublished: [
    {filter: EVERYTHING, permissions: READ},
    {filter: '_id in path("drafts.**") || _id in path("versions.**")', permissions: WRITE},
  ],
  none: [{filter: EVERYTHING, permissions: READ}],
}

export function addonNameFor(dataset: string): string {
  return `${dataset}-comments`
}

export function isAddon(dataset: string): boolean {
  return dataset.endsWith(addonNameFor(''))
}

export function writeAccess(member: Member, dataset: string): WriteAccess {
  return isAddon(dataset) ? 'all' : ACCESS_BY_ROLE[member.role]
}

export function mayWrite(access: WriteAccess, id: string): boolean {
  return access === 'all' || (access === 'unpublished' && bundleOf(id) !== undefined)
}

/** Datasets are public, except the addon. Even so, an id with a dot in it is for members only. */
export function isPublic(id: string, dataset: string): boolean {
  return !isAddon(dataset) && !id.includes('.')
}

/** The system documents from which Studio learns who can be assigned or mentioned. */
export function groupDocuments(members: readonly Member[], dataset: string): StoredDocument[] {
  const epoch = new Date(0).toISOString()
  return Object.entries(ACCESS_BY_ROLE).map(([role, access]) => ({
    _id: `_.groups.${role}`,
    _type: 'system.group',
    _rev: 'system',
    _createdAt: epoch,
    _updatedAt: epoch,
    grants: GRANTS[isAddon(dataset) ? 'all' : access],
    members: members.filter((member) => member.role === role).map((member) => member.id),
  }))
}
