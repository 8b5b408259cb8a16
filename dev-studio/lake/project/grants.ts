import {httpError, type Reply} from '../http/reply'
import type {SeedDocument, StoredDocument} from '../store/document'
import {bundleOf} from '../store/ids'
import type {Limits, Member, ProjectGrant, Role} from './members'

/** Which copies someone may write. */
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

const WRITABLE: Record<WriteAccess, string | undefined> = {
  all: '_id in path("**")',
  unpublished: '(_id in path("drafts.**") || _id in path("versions.**"))',
  none: undefined,
}

/** A member's access in the form that Studio reads to enable and disable its buttons. */
export function grantsOf(member: Member, dataset: string): Grant[] {
  const {hiddenTypes = [], writableTypes} = limitsOf(member, dataset)
  const writable = WRITABLE[writeAccess(member, dataset)]
  const ofTypes = writableTypes ? ` && _type in ${JSON.stringify(writableTypes)}` : ''
  return [
    {filter: `!(_type in ${JSON.stringify(hiddenTypes)})`, permissions: ['read', 'history']},
    ...(writable ? [{filter: writable + ofTypes, permissions: ['create', 'update']}] : []),
  ]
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

export function limitsOf(member: Member, dataset: string): Limits {
  return (!isAddon(dataset) && member.limits) || {}
}

export function mayWrite(access: WriteAccess, id: string): boolean {
  return access === 'all' || (access === 'unpublished' && bundleOf(id) !== undefined)
}

/** Someone who reads: anonymous, or a member with the types that are kept from them. */
export type Reader = 'anonymous' | {readonly hiddenTypes: readonly string[]}

export function readerOf(member: Member | undefined): Reader {
  return member ? {hiddenTypes: member.limits?.hiddenTypes ?? []} : 'anonymous'
}

/** Datasets are public, except the addon. Even so, an id with a dot in it is for members only. */
export function mayRead(reader: Reader, {_id, _type}: SeedDocument, dataset: string): boolean {
  return reader === 'anonymous'
    ? !isAddon(dataset) && !_id.includes('.')
    : !reader.hiddenTypes.includes(_type)
}

/** The gateway answers a missing grant with a 401, as it does a login that has ended. */
export function lacksGrant({limits}: Member, grant: ProjectGrant): Reply | undefined {
  return limits?.missingGrants?.includes(grant)
    ? httpError(401, `User is missing required grant ${grant} to perform this operation`)
    : undefined
}

/** The system documents from which Studio learns who can be assigned or mentioned. */
export function groupDocuments(members: readonly Member[], dataset: string): StoredDocument[] {
  const epoch = new Date(0).toISOString()
  const groupOf = ({key, role, limits}: Member): string => (limits ? `custom-${key}` : role)
  return [...new Map(members.map((member) => [groupOf(member), member]))].map(([name, member]) => ({
    _id: `_.groups.${name}`,
    _type: 'system.group',
    _rev: 'system',
    _createdAt: epoch,
    _updatedAt: epoch,
    grants: grantsOf(member, dataset),
    members: members.filter((other) => groupOf(other) === name).map(({id}) => id),
  }))
}
