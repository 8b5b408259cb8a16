import {publishWorkflowDocuments} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {fetchAwaited} from '../../src/store/parts/fetchAwaited'
import {backendOf} from '../../src/store/situation/backend'
import {fetchSituation} from '../../src/store/situation/fetchSituation'
import {runningLake} from '../lake/running-lake'
import {readSample} from './sample'

const lake = await runningLake()

test('a stored page still knows the part that was submitted with it, and goes live with it', async () => {
  lake.seed(readSample('v3.parts'))
  const client = lake.client('eddie')
  const backend = backendOf(client)
  const page = await fetchSituation(backend, {document: lake.document('drafts.story')})
  const parts = await fetchAwaited(backend, page)
  expect(parts.map(({document}) => document._id)).toEqual(['drafts.hero'])

  const documents = ['story', 'hero'].map((documentId) => ({documentId, documentType: 'article'}))
  await publishWorkflowDocuments({client, documents})
  expect(lake.document('hero').title).toBe('Second')
})
