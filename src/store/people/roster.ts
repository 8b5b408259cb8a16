import type {SanityClient} from '@sanity/client'

import {recordsOf, textsOf} from '../../engine/json'
import {isStaleOrTransient, retrying} from '../api/failure'
import {fetchMembers, type Member} from './people'
import {RECEIPTS_OPTIONS, keepReceipts, RECEIPTS_TYPE} from '../receipts/receipts'

const ROSTER_ID = `${RECEIPTS_TYPE}.roster`

/** The members, and what the server remembers of them. Sanity keeps no history of roles or tokens. */
export interface Roster {
  readonly members: readonly RosterMember[]
  /** Those who may write an entry in another's name: each token that has run the server. */
  readonly trusted: readonly string[]
}

interface RosterMember extends Member {
  /** When the server first saw them with these roles. */
  readonly since: string
  /** It had seen them with others before, or they had not been a member. */
  readonly hasChanged: boolean
}

/** With a `serverId`, it also notes that token and today's roles. */
export function fetchRoster(
  client: SanityClient,
  serverId?: string,
  current?: readonly Member[],
): Promise<Roster> {
  return retrying(async () => {
    const [now, stored] = await Promise.all([
      current ?? fetchMembers(client),
      client.getDocument(ROSTER_ID, RECEIPTS_OPTIONS),
    ])
    const known = recordsOf(stored?.members)
    const members = now.map((member) => {
      const noted = known.find(
        ({_key, roles}) => _key === member.id && String(roles) === String(member.projectRoles),
      )
      const since = String(noted?.since ?? new Date().toISOString())
      return {
        ...member,
        since,
        hasChanged: noted ? noted.hasChanged === true : stored !== undefined,
        noted,
      }
    })
    const servers = textsOf(stored?.servers)
    const trusted = [...new Set([...servers, ...textsOf([serverId])])]
    const isAsNoted =
      trusted.length === servers.length &&
      members.length === known.length &&
      members.every(({noted}) => noted)
    if (serverId && !isAsNoted) {
      const set = {
        servers: trusted,
        members: members.map(({id, projectRoles, since, hasChanged}) => ({
          _key: id,
          roles: projectRoles,
          since,
          hasChanged,
        })),
      }
      await keepReceipts(client, ROSTER_ID, stored, set)
    }
    return {members, trusted}
  }, isStaleOrTransient)
}
