import {useMemo} from 'react'
import {useCurrentLocale} from 'sanity'

import {useText} from '../i18n/translate'
import {Feed, load, useFeed} from '../workspace/feed'
import {documentTypesOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'
import {readRule} from './groq'
import {fetchTitles} from './referred'
import {CONDITION_STRINGS} from './strings'
import {testableFieldsOf} from './testableFields'
import {wordCondition} from './wordCondition'

/** What makes a stage needed. Either part is enough. */
export interface Need {
  readonly condition?: string
  readonly onlyWhenChanged?: readonly string[]
}

/** Words any of `needs` as what follows "when": "Legally sensitive is on, or when Title has changed". */
export function useConditionWords(
  types: readonly string[],
  needs: readonly Need[],
): (need: Need) => string {
  const text = useText(CONDITION_STRINGS)
  const {id: locale} = useCurrentLocale()
  const declared = documentTypesOf(usePluginWorkspace(), types)
  const fields = testableFieldsOf(declared, text('condition.type'))
  const ids = needs
    .flatMap(({condition}) => (condition && readRule(condition)?.clauses) || [])
    .flatMap(({path, value}) => (path.endsWith('._ref') && value ? String(value) : []))
  const titles = useTitles(ids)

  return ({condition: groq, onlyWhenChanged = []}) => {
    const changed = onlyWhenChanged.map(
      (field) =>
        declared.flatMap((type) => type.fields).find(({name}) => name === field)?.type.title ??
        field,
    )
    if (!groq) return text('condition.changed', {fields: changed})
    const condition = wordCondition(groq, {text, locale, fields, titles})
    return changed.length > 0
      ? text('condition.or-changed', {condition, fields: changed})
      : condition
  }
}

/** Until a title has loaded, or if it cannot be, the document is called by its id. */
export function useTitles(ids: readonly string[]): ReadonlyMap<string, string> | undefined {
  const workspace = usePluginWorkspace()
  const key = ids.join()
  const feed = useMemo(() => {
    const titles = load(() => fetchTitles(workspace.client, key.split(',')))
    return key ? new Feed(titles, 0) : undefined
  }, [key, workspace])
  return useFeed(feed).value
}
