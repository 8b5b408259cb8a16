import {workflow} from 'sanity-plugin-workflow'

import {studioWith} from '../base'

const states = [
  {id: 'draft', title: 'Draft', transitions: ['in-review']},
  {id: 'in-review', title: 'In Review', transitions: ['approved']},
  {id: 'approved', title: 'Approved', transitions: []},
]

export default studioWith(workflow({schemaTypes: ['feature'], states}))
