import {Text} from '@sanity/ui'
import {type ReactNode, useCallback} from 'react'

import type {Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {Hint} from '../../../react/small'
import {fetchOverdueShare} from '../../../store/checks/fetchChecks'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {usePluginWorkspace} from '../../workspace/workspace'
import {REPORT_STRINGS} from '../reportStrings'
import {useScan} from '../useScan'
import {Waiting} from '../Waiting'
import {Tile} from './Chart'

interface FreshnessProps {
  definitions: Definitions
  workflow: Workflow
}

/** How much of the site has gone unchecked for longer than its workflow allows. */
export function Freshness({definitions, workflow}: FreshnessProps): ReactNode {
  const text = useText(REPORT_STRINGS)
  const formats = useFormats()
  const {client} = usePluginWorkspace()
  const [found] = useScan(
    useCallback(
      () => fetchOverdueShare(client, definitions, workflow),
      [client, definitions, workflow],
    ),
  )
  const word = ({overdue, live}: {overdue: number; live: number}): string =>
    overdue === 0
      ? text('insights.none-overdue')
      : text('insights.overdue', {
          count: live,
          share: formats.percent(overdue / live),
          overdue: formats.number(overdue),
          live: formats.number(live),
        })
  return (
    <Tile title={text('insights.freshness')}>
      <Waiting loaded={found} />
      {found.value && <Text size={1}>{word(found.value)}</Text>}
      <Hint>{text('insights.check-every', {count: workflow.reviewEveryDays ?? 0})}</Hint>
    </Tile>
  )
}
