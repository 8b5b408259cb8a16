import {ApiError} from '../api-error'
import type {Member} from '../project/members'
import type {Project} from '../project/project'
import {httpError, json, type Reply} from './reply'
import type {RequestSummary} from './request'

export interface Context<Caller = Member> {
  project: Project
  request: RequestSummary
  member: Caller
  /** The lake's own port. */
  port: number
  /** The value of a `:name` in the route's path. */
  param: (name: string) => string
}

export type PublicContext = Context<Member | undefined>

export interface Route {
  pattern: RegExp
  handle: (context: PublicContext) => Reply
}

/** A route for anyone. `signature` reads like `GET /data/doc/:dataset/:ids`. */
export function publicRoute(signature: string, handle: Route['handle']): Route {
  return {pattern: new RegExp(`^${signature.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`), handle}
}

/** A route for the project's members. */
export function route(signature: string, handle: (context: Context) => Reply): Route {
  return publicRoute(signature, ({member, ...context}) =>
    member ? handle({...context, member}) : httpError(401, 'Authentication required'),
  )
}

export function dispatch(routes: readonly Route[], context: Omit<PublicContext, 'param'>): Reply {
  const signature = `${context.request.method} ${context.request.path}`
  for (const {pattern, handle} of routes) {
    const match = pattern.exec(signature)
    if (!match) continue
    try {
      return handle({...context, param: (name) => decodeURIComponent(match.groups?.[name] ?? '')})
    } catch (error) {
      return errorReply(error)
    }
  }
  return httpError(404, `The local lake does not implement ${signature}`)
}

export function errorReply(error: unknown): Reply {
  if (error instanceof ApiError) return json({error: error.details}, error.status)
  console.error(error)
  return httpError(500, String(error))
}
