import {lazy} from 'react'
import type {Tool} from 'sanity'
import {route} from 'sanity/router'

import {WorkflowIcon} from '../schema/definitionTypes'

export const workflowsTool: Tool = {
  name: 'workflows',
  title: 'Workflows',
  icon: WorkflowIcon,
  router: route.create('/', [route.create('/:view')]),
  component: lazy(() => import('./WorkflowsTool')),
}
