import {browserApiHost} from '../address'
import {badRequest} from '../api-error'
import {isLocalUrl} from '../http/local-only'
import {json, redirect} from '../http/reply'
import {publicRoute, route, type Route} from '../http/router'
import {tokenFor} from '../project/members'

const SESSION_SECONDS = 24 * 60 * 60

/** Each member is offered as a login provider, which turns Studio's login screen into a user picker. */
export const authRoutes: Route[] = [
  publicRoute('GET /auth/providers', ({project, port}) =>
    json({
      providers: project.members
        .filter((member) => !member.isRobot)
        .map(({key, name, role}) => ({
          name: key,
          title: `${name} (${role})`,
          url: `${browserApiHost(port)}/v1/auth/login/${key}`,
        })),
    }),
  ),

  publicRoute('GET /auth/login/:key', ({request, param}) => {
    const {origin = ''} = request.query
    if (!isLocalUrl(origin)) throw badRequest('A login can only return to a local Studio')
    const studio = new URL(origin)
    // Not a session id: Studio misses a token that it gets for one sooner than its first user check.
    studio.hash = `token=${tokenFor(param('key'))}`
    return redirect(302, studio.href)
  }),

  publicRoute('POST /auth/logout', () => json({})),

  route('GET /auth/id', ({member}) =>
    json({id: member.id, expiry: Math.floor(Date.now() / 1000) + SESSION_SECONDS}),
  ),
]
