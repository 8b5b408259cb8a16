import {z} from 'zod'

import {json, type Reply} from '../http/reply'
import {type Context, publicRoute, route, type Route} from '../http/router'
import {parseInput} from '../parse-input'
import {emailOf, rolesOf} from '../project/members'

const preferencesSchema = z.array(z.object({key: z.string(), value: z.unknown()}))

export const userRoutes: Route[] = [
  publicRoute('GET /users/me', ({member}) => {
    if (!member) return json({})
    const {id, name, role, isRobot} = member
    const provider = isRobot ? 'sanity-token' : 'sanity'
    return json({id, name, email: emailOf(member), role, roles: rolesOf(member), provider})
  }),

  route('GET /users/me/keyvalue/:keys', ({project, member, param}) => {
    const stored = project.preferences.get(member.id)
    const keys = param('keys').split(',')
    return json(keys.map((key) => ({key, value: stored?.get(key) ?? null})))
  }),

  route('PUT /users/me/keyvalue', ({project, member, request}) => {
    const entries = parseInput(preferencesSchema, request.body)
    const stored = project.preferences.get(member.id) ?? new Map<string, unknown>()
    for (const {key, value} of entries) stored.set(key, value)
    project.preferences.set(member.id, stored)
    return json(entries)
  }),

  route('GET /users/:ids', profiles),
  route('GET /projects/:project/users/:ids', profiles),
]

/** One id gives one profile, several give a list. */
function profiles({project, member: caller, param}: Context): Reply {
  const ids = param('ids').split(',')
  const found = project.members
    .filter(({id}) => ids.includes(id))
    .map((member) => ({
      id: member.id,
      sanityUserId: `g${member.key}`,
      displayName: member.name,
      email: caller.limits?.hidesEmails && member !== caller ? undefined : emailOf(member),
    }))
  return json(ids.length === 1 ? (found[0] ?? []) : found)
}
