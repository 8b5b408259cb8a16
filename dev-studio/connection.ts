import type {WorkspaceOptions} from 'sanity'

import {browserApiHost, DEFAULT_DATASET, PROJECT_ID} from './lake/address'

export type Connection = Pick<WorkspaceOptions, 'projectId' | 'dataset' | 'apiHost' | 'auth'>

/** The part of a workspace's config that points it at a local lake. */
export function lakeConnection(port: number, dataset = DEFAULT_DATASET): Connection {
  return {
    projectId: PROJECT_ID,
    dataset,
    apiHost: browserApiHost(port),
    auth: {loginMethod: 'token'},
  }
}

/** The real project named by `SANITY_STUDIO_PROJECT_ID`, or else the lake that `npm start` runs. */
export function connection(): Connection {
  const projectId = process.env.SANITY_STUDIO_PROJECT_ID
  return projectId
    ? {projectId, dataset: process.env.SANITY_STUDIO_DATASET || DEFAULT_DATASET}
    : lakeConnection(Number(process.env.SANITY_STUDIO_LAKE_PORT))
}
