import {Flex, Stack} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import type {Workflow} from '../../../engine/definition/workflow'
import {Notice} from '../../../react/Notice'
import type {Progress} from '../../../store/paging'
import {ExportButtons} from '../../audit/export/ExportButtons'
import {useText} from '../../i18n/translate'
import {usePluginWorkspace} from '../../workspace/workspace'
import {type Days, isBackwards, PeriodFields, periodOf} from '../Period'
import {TOOL_STRINGS} from '../strings'
import {ProgressBar} from '../Waiting'
import {fetchTrails} from './fetchTrails'

export function TrailExport({workflow}: {workflow: Workflow}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const {client} = usePluginWorkspace()
  const [days, setDays] = useState<Days>({})
  const [progress, setProgress] = useState<Progress>()
  return (
    <Stack gap={4}>
      <Flex gap={3} wrap="wrap">
        <PeriodFields days={days} onChange={setDays} />
      </Flex>
      {isBackwards(days) && <Notice title={text('insights.backwards')} tone="caution" />}
      <ExportButtons
        disabled={isBackwards(days)}
        load={() =>
          fetchTrails(client, workflow, periodOf(days), setProgress).finally(() =>
            setProgress(undefined),
          )
        }
        name={workflow.id}
      />
      {progress && <ProgressBar {...progress} />}
    </Stack>
  )
}
