import {defineConfig, defineField, defineType} from 'sanity'
import {structureTool} from 'sanity/structure'

import {connection} from './connection'

const article = defineType({
  name: 'article',
  type: 'document',
  fields: [defineField({name: 'title', type: 'string'})],
})

export default defineConfig({
  ...connection(),
  title: 'Newsroom',
  plugins: [structureTool()],
  schema: {types: [article]},
})
