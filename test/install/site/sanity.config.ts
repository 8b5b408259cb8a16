import {documentInternationalization} from '@sanity/document-internationalization'
import {orderableDocumentListDeskItem, orderRankField} from '@sanity/orderable-document-list'
import {defineConfig, defineType} from 'sanity'
import {internationalizedArray} from 'sanity-plugin-internationalized-array'
import {workflowsPlugin} from 'sanity-plugin-workflows'
import {presentationTool} from 'sanity/presentation'
import {structureTool} from 'sanity/structure'

import {testConnection} from '../consumer/connection'

const languages = [
  {id: 'en', title: 'English'},
  {id: 'nb', title: 'Norwegian'},
]
const title = {name: 'title', type: 'string'}
const home = defineType({
  name: 'home',
  type: 'document',
  fields: [title, {name: 'tagline', type: 'internationalizedArrayString'}],
})
const page = defineType({
  name: 'page',
  type: 'document',
  fields: [title, {name: 'language', type: 'string', hidden: true}, orderRankField({type: 'page'})],
})

const SINGLETON_ACTIONS = new Set<unknown>(['publish', 'discardChanges', 'restore'])

export default defineConfig({
  ...testConnection(),
  plugins: [
    presentationTool({previewUrl: `${testConnection().apiHost}/ping`}),
    structureTool({
      structure: (S, context) =>
        S.list()
          .title('Content')
          .items([
            S.listItem()
              .id('home')
              .title('Home')
              .child(S.document().schemaType('home').documentId('home')),
            orderableDocumentListDeskItem({type: 'page', S, context}),
            S.documentTypeListItem('page'),
          ]),
    }),
    internationalizedArray({languages, defaultLanguages: ['en'], fieldTypes: ['string']}),
    documentInternationalization({
      supportedLanguages: languages,
      schemaTypes: ['page'],
      bulkPublish: true,
    }),
    workflowsPlugin(),
  ],
  schema: {types: [home, page]},
  document: {
    actions: (prev, {schemaType}) =>
      schemaType === 'home' ? prev.filter(({action}) => SINGLETON_ACTIONS.has(action)) : prev,
  },
})
