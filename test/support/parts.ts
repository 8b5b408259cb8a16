/** As Studio writes a reference to what is not published yet. */
export const toNew = (_ref: string) => ({
  _type: 'reference',
  _key: _ref,
  _ref,
  _weak: true,
  _strengthenOnPublish: {type: 'article'},
})

export const to = (_ref: string) => ({_type: 'reference', _key: _ref, _ref})

/** As `@sanity/document-internationalization` lists them. */
export const translations = (ids: Record<string, string>) => ({
  _id: 'meta',
  _type: 'translation.metadata',
  translations: Object.entries(ids).map(([language, id]) => ({
    _key: language,
    language,
    value: toNew(id),
  })),
})
