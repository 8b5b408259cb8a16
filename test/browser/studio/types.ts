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
  fields: [
    title,
    defineField({name: 'subject', type: 'reference', to: [{type: 'author'}]}),
    defineField({name: 'fee', type: 'number'}),
    defineField({name: 'embargo', type: 'date'}),
  ],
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
    defineField({name: 'photo', type: 'image', options: {hotspot: true}}),
    defineField({
      name: 'sections',
      type: 'array',
      of: ['offer', 'warning'].map((name) => ({
        name,
        type: 'object',
        fields: [title, {name: 'price', type: 'number'}],
      })),
    }),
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

/** A page that is made of references. */
export const landing = defineType({
  name: 'landing',
  type: 'document',
  fields: [
    title,
    defineField({
      name: 'blocks',
      type: 'array',
      of: [{type: 'reference', to: ['landing', 'article', 'author'].map((type) => ({type}))}],
    }),
  ],
})

export const types = [article, feature, author, ticker, profile]
