import {ClientError, SanityClient} from '@sanity/client'
import {defer} from 'rxjs'

import {httpError} from '../../dev-studio/lake/http/reply'
import {parseTarget} from '../../dev-studio/lake/http/request'
import {dispatch} from '../../dev-studio/lake/http/router'
import {tokenFor} from '../../dev-studio/lake/project/members'
import {Project} from '../../dev-studio/lake/project/project'
import {routes} from '../../dev-studio/lake/routes'
import {publishDueReleases} from '../../dev-studio/lake/store/releases'
import type {VirtualTime} from './VirtualTime'

const LATENCY_MS = 25

/** The lake's own routes behind a real client, with no socket in between: a year is many requests. */
export class DirectLake {
  readonly project = new Project({datasets: {production: []}, features: {}, journal: undefined})
  readonly dataset = this.project.dataset('production')
  /** Runs before each request is answered, so that something can get in first. */
  beforeAnswer?: (request) => Promise<void> | void

  constructor(private readonly time: VirtualTime) {}

  client(
    key: string,
    dataset = 'production',
    beforeOwnAnswer?: DirectLake['beforeAnswer'],
  ): SanityClient {
    return new SanityClient((options) => defer(() => this.answer(key, options, beforeOwnAnswer)), {
      projectId: 'local',
      dataset,
      apiVersion: '2026-04-12',
      apiHost: 'http://127.0.0.1',
      useProjectHostname: false,
      useCdn: false,
      token: tokenFor(key),
    })
  }

  runSchedules(): void {
    publishDueReleases(this.dataset)
  }

  private async answer(key: string, {url, method = 'GET', query = {}, body}, beforeOwnAnswer) {
    const target = parseTarget(new URL(url))
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) target.query[name] = String(value)
    const request = {...target, method, user: key, body: body && JSON.parse(JSON.stringify(body))}
    await beforeOwnAnswer?.(request)
    await this.beforeAnswer?.(request)

    this.time.now += LATENCY_MS
    const {project} = this
    const member = project.memberWithToken(tokenFor(key))
    const reply = member
      ? dispatch(routes, {project, request, member, port: 0})
      : httpError(401, 'Session not found', 'SIO-401-ANF')
    const {status: statusCode, headers} = reply
    const isJson = headers['content-type'] === 'application/json'
    const response = {
      statusCode,
      headers,
      url,
      method,
      body: isJson ? JSON.parse(reply.body) : reply.body,
    }
    if (statusCode >= 400) throw new ClientError(response)
    return {type: 'response', ...response}
  }
}
