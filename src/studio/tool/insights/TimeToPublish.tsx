import {type ReactNode, useMemo} from 'react'

import type {Workflow} from '../../../engine/definition/workflow'
import {Hint} from '../../../react/small'
import {timesToPublish} from '../../../store/record/story'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {useRecords} from '../audit/useRecords'
import {TOOL_STRINGS} from '../strings'
import {Waiting} from '../Waiting'
import {Chart, Tile} from './Chart'
import {percentile} from './measure'

/** Only the record knows when a round was published. */
export function TimeToPublish({
  workflow,
  asTable,
}: {
  workflow: Workflow
  asTable: boolean
}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const formats = useFormats()
  const search = useMemo(
    () => (workflow.keepRecord ? {workflowId: workflow.id} : undefined),
    [workflow],
  )
  const [records, progress] = useRecords(search)
  const times = records.value
    ?.flatMap(({entries}) => timesToPublish(entries))
    .filter((ms) => ms >= 0)
    .sort((a, b) => a - b)
  return (
    <Tile title={text('insights.to-publish')}>
      {search ? (
        <Waiting loaded={records} progress={progress} />
      ) : (
        <Hint>{text('insights.no-record')}</Hint>
      )}
      {times && (
        <Chart
          asTable={asTable}
          data={[
            {
              label: text('insights.rounds', {count: times.length}),
              values: [percentile(times, 0.5), percentile(times, 0.9)],
            },
          ]}
          dimension={text('tool.workflow')}
          format={formats.duration}
          series={[text('insights.median'), text('insights.p90')]}
        />
      )}
    </Tile>
  )
}
