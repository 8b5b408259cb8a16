export type Role = 'administrator' | 'editor' | 'contributor' | 'viewer'

export type ProjectGrant = 'sanity.project.datasets/read' | 'sanity.project.members/read'

/** What a custom role takes away from one of the built-in ones. */
export interface Limits {
  hiddenTypes?: readonly string[]
  /** Only these can be written. */
  writableTypes?: readonly string[]
  /** Other members' profiles come with no email address. */
  hidesEmails?: boolean
  missingGrants?: readonly ProjectGrant[]
}

export interface Member {
  /** The short name that tests and the request log use. */
  key: string
  id: string
  name: string
  /** Decides the member's grants. */
  role: Role
  /** Reported beside `role`; they grant nothing. */
  customRoles?: readonly string[]
  limits?: Limits
  isRobot?: boolean
}

/** The fictional people in a fresh project, one for each role. */
export const USERS = {
  ada: {key: 'ada', id: 'pada', name: 'Ada Admin', role: 'administrator'},
  eddie: {key: 'eddie', id: 'peddie', name: 'Eddie Editor', role: 'editor'},
  cora: {key: 'cora', id: 'pcora', name: 'Cora Contributor', role: 'contributor'},
  vic: {key: 'vic', id: 'pvic', name: 'Vic Viewer', role: 'viewer'},
} as const satisfies Record<string, Member>

/** What a server's token stands for. It is a member only where `setMembers` adds it. */
export const ROBOT: Member = {
  key: 'robot',
  id: 'probot',
  name: 'Workflow robot',
  role: 'editor',
  isRobot: true,
}

export type UserKey = keyof typeof USERS

/** One of the four users, or a member that a test added. */
export type MemberKey = UserKey | (string & {})

/** Anyone who can reach the lake may be any of its users. Studio wants 32 characters or more. */
export function tokenFor(key: MemberKey): string {
  return `not-a-secret-local-lake-token-for-${key}`
}

export function emailOf(member: Member): string {
  return `${member.key}@example.com`
}

export function rolesOf(member: Member): {name: string; title: string}[] {
  return [member.role, ...(member.customRoles ?? [])].map((name) => ({
    name,
    title: name.charAt(0).toUpperCase() + name.slice(1),
  }))
}
