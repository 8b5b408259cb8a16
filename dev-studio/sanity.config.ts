import {defineConfig} from 'sanity'
import {workflowsPlugin} from 'sanity-plugin-workflows'
import {workflowStructureItem} from 'sanity-plugin-workflows/studio'
import {type StructureResolver, structureTool} from 'sanity/structure'

import {connection} from './connection'
import {types} from './schema'

const structure: StructureResolver = (S, context) =>
  S.list()
    .title('Content')
    .items([
      ...S.documentTypeListItems(),
      S.divider(),
      workflowStructureItem(S, context, {documentType: 'article'}),
    ])

export default defineConfig({
  ...connection(),
  title: 'Newsroom',
  plugins: [structureTool({structure}), workflowsPlugin()],
  schema: {types},
})
