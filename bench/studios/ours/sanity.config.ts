import {workflowsPlugin} from 'sanity-plugin-workflows'

import {studioWith} from '../base'

export default studioWith(workflowsPlugin())
