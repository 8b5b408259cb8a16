import {lazy} from 'react'
import type {Tool} from 'sanity'
import {route} from 'sanity/router'

import {FIRST_STRINGS} from '../document/firstStrings'
import {WorkflowIcon} from '../schema/definitionTypes'

export const workflowsTool: Tool = {
  name: 'workflows',
  title: FIRST_STRINGS['tool.title'],
  icon: WorkflowIcon,
  router: route.create('/', [route.create('/:view')]),
  component: lazy(() => import('./WorkflowsTool')),
}
