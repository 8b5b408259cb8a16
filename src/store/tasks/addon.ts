import type {SanityClient} from '@sanity/client'

import {isRecord, recordsOf, textOf, textsOf} from '../../engine/json'

// Studio keeps tasks in an add-on dataset, which exists only once someone has needed it.

export async function fetchFeatures(client: SanityClient): Promise<string[]> {
  return textsOf(await client.request<unknown>({url: '/features', tag: 'workflows.features'}))
}

export async function hasTasksFeature(client: SanityClient): Promise<boolean> {
  return (await fetchFeatures(client)).includes('sanityTasks')
}

export async function hasCommentsFeature(client: SanityClient): Promise<boolean> {
  return (await fetchFeatures(client)).includes('studioComments')
}

export async function findAddon(client: SanityClient): Promise<SanityClient | undefined> {
  const {projectId, dataset = ''} = client.config()
  const datasets = await client.request<unknown>({
    url: `/projects/${projectId}/datasets`,
    query: {datasetProfile: 'comments', addonFor: dataset},
    tag: 'workflows.addon',
  })
  const name = textOf(recordsOf(datasets)[0]?.name)
  return name === undefined ? undefined : client.withConfig({dataset: name})
}

export async function provisionAddon(client: SanityClient): Promise<SanityClient> {
  const answer = await client.request<unknown>({
    method: 'POST',
    url: `/comments/${client.config().dataset}/setup`,
    tag: 'workflows.addon',
  })
  const name = isRecord(answer) ? textOf(answer.datasetName) : undefined
  if (name === undefined) throw new Error('Sanity did not create a dataset for tasks')
  return client.withConfig({dataset: name})
}
