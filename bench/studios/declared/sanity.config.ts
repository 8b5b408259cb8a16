import {workflowsPlugin} from 'sanity-plugin-workflows'
import {withWorkflow} from 'sanity-plugin-workflows/schema'

import {types} from '../../../test/browser/studio/types'
import {studioWith} from '../base'

export default {...studioWith(workflowsPlugin()), schema: {types: withWorkflow()(types)}}
