import {json} from '../http/reply'
import {route, type Route} from '../http/router'
import {featureFlags} from '../project/features'
import {addonNameFor, grantsOf, isAddon, lacksGrant} from '../project/grants'
import {rolesOf} from '../project/members'

export const projectRoutes: Route[] = [
  route('GET /features', ({project}) => json(featureFlags(project.features))),

  route(
    'GET /projects/:project',
    ({project, member: caller, param}) =>
      lacksGrant(caller, 'sanity.project.members/read') ??
      json({
        id: param('project'),
        displayName: 'Local project',
        organizationId: 'local-organization',
        metadata: {},
        members: project.members.map((member) => ({
          id: member.id,
          role: member.role,
          roles: rolesOf(member),
          isRobot: member.isRobot ?? false,
          isCurrentUser: member.id === caller.id,
        })),
      }),
  ),

  route('GET /projects/:project/datasets', ({project, request, member}) => {
    const {addonFor} = request.query
    return (
      lacksGrant(member, 'sanity.project.datasets/read') ??
      json(
        [...project.datasets.keys()]
          .filter((name) => (addonFor ? name === addonNameFor(addonFor) : !isAddon(name)))
          .map((name) => ({name, aclMode: isAddon(name) ? 'private' : 'public'})),
      )
    )
  }),

  route('GET /projects/:project/datasets/:dataset/acl', ({member, param}) =>
    json(grantsOf(member, param('dataset'))),
  ),

  route('POST /comments/:dataset/setup', ({project, param}) => {
    const {name} = project.dataset(param('dataset'))
    return json({datasetName: project.ensureDataset(addonNameFor(name)).name})
  }),
]
