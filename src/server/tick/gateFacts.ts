import type {SanityClient} from '@sanity/client'

import {hash} from '../../engine/content/fingerprint'
import {gatesComments} from '../../engine/definition/workflow'
import {retrying} from '../../store/api/failure'
import type {Backend} from '../../store/situation/backend'
import {findAddon} from '../../store/tasks/addon'
import {hasPublisher} from '../publisher/publishIfDue'

// A draft can become ready to publish without changing: a rule is relaxed, a task is closed, or a
// comment is resolved.

export const IS_OPEN = '_type in ["tasks.task", "comment"] && status == "open"'

/** The dataset of tasks and comments, if the publisher can be waiting for something in it. */
export async function addonThatGates({
  client,
  definitions,
}: Backend): Promise<SanityClient | undefined> {
  const waits = (await definitions()).all.some(
    ({workflow}) =>
      workflow &&
      hasPublisher(workflow) &&
      (gatesComments(workflow) || workflow.stages.some(({tasks}) => tasks.length > 0)),
  )
  return waits ? retrying(() => findAddon(client)) : undefined
}

/** Something that changes when any of those does. */
export async function fetchGatesStamp(backend: Backend): Promise<string> {
  const addon = await addonThatGates(backend)
  const open = await retrying(async () =>
    addon?.fetch<unknown>(
      `[count(*[${IS_OPEN}]), *[${IS_OPEN}] | order(_updatedAt desc)[0]._id]`,
      {},
      {perspective: 'raw', tag: 'workflows.tasks'},
    ),
  )
  const rules = (await backend.definitions()).all.map(({stored}) => stored._rev).sort()
  return hash(JSON.stringify([rules, open])).slice(0, 16)
}
