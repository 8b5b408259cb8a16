import {type ReactNode, useMemo} from 'react'
import {useFormValue} from 'sanity'

import {parseDefinition} from '../../../../engine/definition/parseDefinition'
import type {Definitions} from '../../../../engine/lookUp'
import {Notice} from '../../../../react/Notice'
import type {Text} from '../../../../react/text'
import {readDefinitions} from '../../../../store/definitions/readDefinitions'
import {wordFailure} from '../../../i18n/refusals'
import {useText, useTranslate} from '../../../i18n/translate'
import {Feed, load, useFeed} from '../../../workspace/feed'
import {type PluginWorkspace, usePluginWorkspace} from '../../../workspace/workspace'
import {AUTHORING_STRINGS} from '../strings'
import {lackingFields} from './lackingFields'
import {wordTypeChanges} from './wordTypeChanges'

/** Says, before a definition is published, what its list of types will do. */
export function TypeNotices(): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const definitions = useFeed(workspace.definitions).value
  // Typing a title or a description changes nothing here, and must not count the documents again.
  const {stored} = parseDefinition(useFormValue([]))
  const rules = JSON.stringify(stored, (name, value: unknown) =>
    UNRULED.has(name) ? undefined : value,
  )
  const feed = useMemo(
    () =>
      definitions &&
      new Feed(
        load(() => noticesFor(workspace, definitions, JSON.parse(rules), text)),
        0,
      ),
    [definitions, rules, text, workspace],
  )
  const notices = useFeed(feed)
  if (notices.state === 'failed') {
    const failure = wordFailure(translate, notices.error)
    return <Notice title={text('types.failed', {failure})} tone="caution" />
  }
  return notices.value?.map((notice) => <Notice key={notice} title={notice} tone="caution" />)
}

const UNRULED: ReadonlySet<string> = new Set([
  '_rev',
  '_updatedAt',
  'title',
  'description',
  'taskTemplates',
  'stageCriteria',
])

async function noticesFor(
  workspace: PluginWorkspace,
  definitions: Definitions,
  stored: unknown,
  text: Text<typeof AUTHORING_STRINGS>,
): Promise<string[]> {
  const {workflow} = parseDefinition(stored)
  if (!workflow) return []
  const lacks = (await lackingFields(workflow, workspace, text)).map(({message}) => message)
  const own = definitions.all.find((one) => one.workflow?.id === workflow.id)
  if (!own?.workflow) return [...new Set(lacks)]

  const planned = await readDefinitions(
    definitions.all.map((one) => (one === own ? stored : one.stored)),
  )
  const changes = await wordTypeChanges(
    workspace,
    {definitions, workflow: own.workflow},
    {definitions: planned, workflow},
    text,
  )
  return [...new Set([...changes, ...lacks])]
}
