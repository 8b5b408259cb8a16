import {Box, Card, Flex, Stack, Tab, TabList, TabPanel} from '@sanity/ui'
import {lazy, type ReactNode, Suspense, useMemo} from 'react'

import {type Definitions, invalidity} from '../../engine/lookUp'
import {Notice} from '../../react/Notice'
import {SmallSelect} from '../../react/small'
import {wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {Translated} from '../i18n/Translated'
import {useFeed} from '../workspace/feed'
import {workflowsIn} from '../workspace/scope'
import {useAddonBridge} from '../workspace/useAddonBridge'
import {usePluginWorkspace} from '../workspace/workspace'
import {Board} from './board/Board'
import {FilterBar} from './board/FilterBar'
import {TOOL_STRINGS} from './strings'
import {useToolState, VIEWS} from './useToolState'
import {Waiting} from './Waiting'

const Inbox = lazy(async () => ({default: (await import('./inbox/Inbox')).Inbox}))
const Calendar = lazy(async () => ({default: (await import('./calendar/Calendar')).Calendar}))
const Audit = lazy(async () => ({default: (await import('./audit/Audit')).Audit}))
const Insights = lazy(async () => ({default: (await import('./insights/Insights')).Insights}))
const Welcome = lazy(async () => ({default: (await import('./Welcome')).Welcome}))

export default function WorkflowsTool(): ReactNode {
  const definitions = useFeed(usePluginWorkspace().definitions)
  useAddonBridge()
  return (
    <Translated>
      <Flex data-testid="workflows-tool" direction="column" height="fill" overflow="hidden">
        <Waiting loaded={definitions} />
        {definitions.value && <Views definitions={definitions.value} />}
      </Flex>
    </Translated>
  )
}

function Views({definitions}: {definitions: Definitions}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const workspace = usePluginWorkspace()
  const [state, update] = useToolState()
  const {view} = state
  const workflows = useMemo(() => workflowsIn(workspace, definitions), [definitions, workspace])
  const workflow = workflows.find(({id}) => id === state.workflow) ?? workflows[0]

  if (!workflow) {
    return (
      <>
        <Faults definitions={definitions} />
        <Suspense>
          <Welcome />
        </Suspense>
      </>
    )
  }
  return (
    <>
      <Card borderBottom flex="none" padding={3}>
        <Flex align="center" gap={3} wrap="wrap">
          <TabList gap={1}>
            {VIEWS.map((name) => (
              <Tab
                aria-controls="workflows-view"
                id={`workflows-${name}`}
                key={name}
                label={text(`tool.${name}`)}
                onClick={() => update({view: name})}
                selected={name === view}
              />
            ))}
          </TabList>
          {(view === 'board' || view === 'insights') && (
            <Box flex="none" style={{maxWidth: '100%'}}>
              <SmallSelect
                aria-label={text('tool.workflow')}
                choices={workflows.map(({id, title}) => ({value: id, title}))}
                onChange={(id) => update({workflow: id, type: undefined})}
                value={workflow.id}
              />
            </Box>
          )}
          {view === 'board' && (
            <FilterBar filters={state} onChange={update} types={workflow.types} />
          )}
        </Flex>
      </Card>
      <Faults definitions={definitions} />
      <TabPanel aria-labelledby={`workflows-${view}`} flex={1} id="workflows-view" overflow="auto">
        {view === 'board' && (
          <Board definitions={definitions} filters={state} key={workflow.id} workflow={workflow} />
        )}
        <Suspense key={view}>
          {view === 'inbox' && <Inbox definitions={definitions} />}
          {view === 'calendar' && <Calendar definitions={definitions} />}
          {view === 'audit' && <Audit workflows={workflows} />}
          {view === 'insights' && (
            <Insights definitions={definitions} key={workflow.id} workflow={workflow} />
          )}
        </Suspense>
      </TabPanel>
    </>
  )
}

/** A definition that cannot be read has no board, and holds its documents back. */
function Faults({definitions}: {definitions: Definitions}): ReactNode {
  const translate = useTranslate()
  const faults = definitions.all
    .filter(({workflow}) => !workflow)
    .map((definition) => wordRefusals(translate, [invalidity(definition)]))
  if (faults.length === 0) return null
  return (
    <Stack flex="none" gap={2} padding={3}>
      {faults.map((fault) => (
        <Notice key={fault} title={fault} tone="critical" />
      ))}
    </Stack>
  )
}
