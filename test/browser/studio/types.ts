import {defineField, defineType} from 'sanity'

export const title = defineField({name: 'title', type: 'string'})

export const article = defineType({
  name: 'article',
  type: 'document',
  fields: [
    {...title, validation: (rule) => rule.required()},
    defineField({name: 'sensitive', type: 'boolean'}),
    defineField({name: 'language', type: 'string'}),
  ],
})

export const profile = defineType({
  name: 'profile',
  type: 'document',
  fields: [title, defineField({name: 'subject', type: 'reference', to: [{type: 'author'}]})],
})

/** Apart from `article`, because rich text makes a form slow to open. */
export const feature = defineType({
  name: 'feature',
  type: 'document',
  fields: [
    title,
    defineField({name: 'seo', type: 'object', fields: [{name: 'summary', type: 'string'}]}),
    defineField({name: 'subject', type: 'reference', weak: true, to: [{type: 'author'}]}),
    defineField({name: 'body', type: 'array', of: [{type: 'block'}]}),
  ],
})

/** Never has a workflow. */
export const author = defineType({
  name: 'author',
  type: 'document',
  fields: [title, defineField({name: 'bestKnownFor', type: 'reference', to: [{type: 'article'}]})],
})

export const ticker = defineType({
  name: 'ticker',
  type: 'document',
  liveEdit: true,
  fields: [title],
})

export const types = [article, feature, author, ticker, profile]
