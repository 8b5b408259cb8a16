import {createClient} from '@sanity/client'

import {DEFAULT_DATASET, PROJECT_ID} from './address'
import {RateLimits} from './http/rate-limits'
import {LakeServer} from './http/server'
import type {Lake, LakeOptions} from './lake'
import {tokenFor} from './project/members'
import {Project} from './project/project'
import {routes} from './routes'
import {Journal} from './store/journal'
import {publishDueReleases} from './store/releases'

const SCHEDULER_INTERVAL_MS = 500

/** Starts a Content Lake on the loopback interface. */
export async function startLake(options: LakeOptions = {}): Promise<Lake> {
  const project = new Project({
    datasets: options.datasets ?? {[DEFAULT_DATASET]: []},
    features: options.features ?? {},
    journal: options.file ? new Journal(options.file) : undefined,
  })
  const server = new LakeServer(
    project,
    routes,
    options.rateLimits === false ? undefined : new RateLimits(),
  )
  const port = await server.listen(options.port ?? 0)
  const url = `http://127.0.0.1:${port}`
  const scheduler = setInterval(
    () => project.datasets.forEach(publishDueReleases),
    SCHEDULER_INTERVAL_MS,
  )

  return {
    port,
    url,
    requests: server.requests,
    client: (user, config) =>
      createClient({
        projectId: PROJECT_ID,
        dataset: DEFAULT_DATASET,
        apiVersion: '2026-04-12',
        apiHost: url,
        // Node cannot be relied on to resolve `local.localhost`.
        useProjectHostname: false,
        useCdn: false,
        token: tokenFor(user),
        ignoreBrowserTokenWarning: true,
        ...config,
      }),
    seed: (documents, dataset = DEFAULT_DATASET, author?) =>
      project.seed(dataset, documents, author),
    document: (id, dataset = DEFAULT_DATASET) => project.datasets.get(dataset)?.get(id),
    documents: (dataset = DEFAULT_DATASET) => project.datasets.get(dataset)?.documents() ?? [],
    setFeatures: (features) => project.setFeatures(features),
    setMembers: (members) => project.setMembers(members),
    expireToken: (user) => project.expireToken(tokenFor(user)),
    settle: () => project.datasets.forEach(({index}) => index.catchUp()),
    setRetention: (retention) => project.setRetention(retention),
    expireHistory: () => project.datasets.forEach(({history}) => history.expireAll()),
    slowReleases: (ms) => project.datasets.forEach((dataset) => (dataset.releaseTakesMs = ms)),
    limitRates: () => void (server.limits ??= new RateLimits()),
    dropStreams: () => server.streams.dropAll(),
    inject: (injection) => server.faults.inject(injection),
    reset() {
      server.reset()
      project.reset()
    },
    close() {
      clearInterval(scheduler)
      return server.close()
    },
  }
}
