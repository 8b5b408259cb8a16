import {eventStream, json} from '../http/reply'
import {publicRoute, type Route} from '../http/router'

/** Hosted services that Studio calls but that hold no content, each with its quietest answer. */
const FIXED_ANSWERS: Record<string, unknown> = {
  'GET /ping': {},
  'GET /data/ping/:dataset': {},
  'GET /help': {},
  'GET /access/requests/me': [],
  'GET /journey/announcements': [],
  'GET /journey/.+': null,
  'GET /intake/telemetry-status': {status: 'denied'},
  'POST /intake/batch': {},
  'POST /descriptors/claim': {
    synchronization: {type: 'complete'},
    expiresAt: '2100-01-01T00:00:00Z',
  },
  'GET /schedules/:project/:dataset': {schedules: []},
  'GET /projects/:project/grants': {},
  'GET /projects/:project/user-applications': [],
  'GET /projects/:project/new-content-release-allowed': {
    data: {
      datasetReleaseLimit: 100,
      orgActiveReleaseCount: 0,
      orgActiveReleaseLimit: null,
      orgMeteredActiveReleaseCount: 0,
    },
  },
}

export const studioServiceRoutes: Route[] = [
  ...Object.entries(FIXED_ANSWERS).map(([signature, answer]) =>
    publicRoute(signature, () => json(answer)),
  ),
  publicRoute('GET /subscriptions/project/:project', ({project: {retention}}) =>
    json({
      featureTypes: {retention: {features: [{attributes: {maxRetentionDays: retention.days}}]}},
    }),
  ),
  // Sanity 6's versions panel takes no selection until it has heard that there are none.
  publicRoute('GET /agent/:organization/bundles/mine/listen', () =>
    eventStream((send) => {
      send('bundles', {bundles: []})
      return () => {}
    }),
  ),
]
