import type {ClientPerspective} from '@sanity/client'
import {useEffect, useState} from 'react'

import {type ContentDocument, TITLE_FIELDS} from '../../../engine/content/document'
import type {Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {collect, type Progress} from '../../../store/paging'
import {ARRIVED_AT, IS_ARRIVAL, placementOf} from '../../../store/placement'
import {load, type Loaded} from '../../workspace/feed'
import {usePluginWorkspace} from '../../workspace/workspace'
import {cardOf} from '../card'
import {useBundles} from '../useWatchedQuery'
import {measure, type Measures} from './measure'

const FIELDS = `_originalId, _type, ${TITLE_FIELDS}, status, "_arrivedAt": ${ARRIVED_AT},
  "statuses": statuses[${IS_ARRIVAL}]{statusSlug, stageKey, event, completedAt, newRound, documentId, workflowId}`

/** Reads the moves of all of a workflow's documents, once. It is too much to do on every change. */
export function useMeasures(
  definitions: Definitions,
  workflow: Workflow,
): [Loaded<Measures>, Progress | undefined] {
  const {client} = usePluginWorkspace()
  const bundles = useBundles()
  const [measures, setMeasures] = useState<Loaded<Measures>>({state: 'loading'})
  const [progress, setProgress] = useState<Progress>()

  useEffect(() => {
    const controller = new AbortController()
    const {follows: filter, params} = placementOf(definitions, workflow)
    const perspective: ClientPerspective = bundles.length > 0 ? bundles : 'published'
    const query = {filter, params, perspective, fields: FIELDS, signal: controller.signal}
    const keep = (document: ContentDocument) => cardOf(workflow, document)
    const subscription = load(async () =>
      measure(workflow, await collect(client, query, keep, setProgress), new Date()),
    ).subscribe(setMeasures)
    return () => {
      controller.abort()
      subscription.unsubscribe()
    }
  }, [bundles, client, definitions, workflow])
  return [measures, progress]
}
