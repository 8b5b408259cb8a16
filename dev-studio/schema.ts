import {defineField, defineType} from 'sanity'
import {withWorkflow} from 'sanity-plugin-workflows/schema'

const title = defineField({name: 'title', type: 'string', validation: (rule) => rule.required()})
const body = defineField({name: 'body', type: 'array', of: [{type: 'block'}]})

const article = defineType({
  name: 'article',
  type: 'document',
  fields: [
    {...title, title: 'Headline'},
    defineField({name: 'standfirst', type: 'text', rows: 2}),
    defineField({
      name: 'section',
      type: 'string',
      options: {list: ['City', 'Business', 'Culture', 'Sport']},
    }),
    defineField({name: 'sensitive', title: 'Legally sensitive', type: 'boolean'}),
    defineField({name: 'author', type: 'reference', to: [{type: 'author'}]}),
    body,
  ],
  preview: {select: {title: 'title', subtitle: 'section'}},
})

const newsletter = defineType({
  name: 'newsletter',
  type: 'document',
  fields: [
    title,
    body,
    defineField({name: 'picks', type: 'array', of: [{type: 'reference', to: [{type: 'listing'}]}]}),
    defineField({name: 'author', type: 'reference', to: [{type: 'author'}]}),
  ],
})

const listing = defineType({
  name: 'listing',
  type: 'document',
  fields: [title, defineField({name: 'date', type: 'date'}), body],
})

const notice = defineType({name: 'notice', type: 'document', fields: [title, body]})

const author = defineType({
  name: 'author',
  type: 'document',
  fields: [defineField({name: 'name', type: 'string'}), defineField({name: 'bio', type: 'text'})],
})

/** Articles declare the workflow's fields, newsletters get them from the plugin, authors have none. */
export const types = [...withWorkflow()([article]), newsletter, listing, notice, author]
