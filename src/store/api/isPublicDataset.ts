import type {SanityClient} from '@sanity/client'

import {recordsOf} from '../../engine/json'

export async function isPublicDataset(client: SanityClient): Promise<boolean> {
  const {projectId, dataset} = client.config()
  const datasets = await client.request<unknown>({
    url: `/projects/${projectId}/datasets`,
    tag: 'workflows.datasets',
  })
  return recordsOf(datasets).find(({name}) => name === dataset)?.aclMode === 'public'
}
