import {Flex, Stack, Text, TextInput} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import type {Workflow} from '../../../engine/definition/workflow'
import {Notice} from '../../../react/Notice'
import type {Progress} from '../../../store/paging'
import {ExportButtons} from '../../audit/export/ExportButtons'
import {useText} from '../../i18n/translate'
import {usePluginWorkspace} from '../../workspace/workspace'
import {TOOL_STRINGS} from '../strings'
import {ProgressBar} from '../Waiting'
import {fetchTrails} from './fetchTrails'

export function TrailExport({workflow}: {workflow: Workflow}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const {client} = usePluginWorkspace()
  const [first, setFirst] = useState('')
  const [last, setLast] = useState('')
  const [progress, setProgress] = useState<Progress>()
  const isBackwards = first !== '' && last !== '' && last < first

  // Whole days in the reader's time zone, the last one included.
  const period = {
    from: first ? Date.parse(`${first}T00:00`) : undefined,
    to: last ? Date.parse(`${last}T23:59:59.999`) + 1 : undefined,
  }
  return (
    <Stack gap={4}>
      <Flex gap={3} wrap="wrap">
        <Day label={text('insights.from')} onChange={setFirst} value={first} />
        <Day label={text('insights.until')} onChange={setLast} value={last} />
      </Flex>
      {isBackwards && <Notice title={text('insights.backwards')} tone="caution" />}
      <ExportButtons
        disabled={isBackwards}
        load={() =>
          fetchTrails(client, workflow, period, setProgress).finally(() => setProgress(undefined))
        }
        name={workflow.id}
      />
      {progress && <ProgressBar {...progress} />}
    </Stack>
  )
}

function Day({
  label,
  value,
  onChange,
}: {
  label: string
  value: string
  onChange: (day: string) => void
}): ReactNode {
  return (
    <Stack as="label" flex={1} gap={2}>
      <Text size={1}>{label}</Text>
      <TextInput
        fontSize={1}
        max="9999-12-31"
        onChange={(event) => onChange(event.currentTarget.value)}
        padding={2}
        type="date"
        value={value}
      />
    </Stack>
  )
}
