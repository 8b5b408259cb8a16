import {Box, Stack, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

import {Notice} from '../../react/Notice'
import {Hint} from '../../react/small'
import type {Progress} from '../../store/api/paging'
import {wordFailure} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import type {Loaded} from '../workspace/feed'
import {REPORT_STRINGS} from './reportStrings'
import {TOOL_STRINGS} from './strings'

/** Says that something is loading, or why it failed to. Nothing once it is ready. */
export function Waiting({
  loaded,
  progress,
}: {
  loaded: Loaded<unknown>
  progress?: Progress
}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const translate = useTranslate()
  if (loaded.state === 'ready') return null
  return (
    <Box flex="none" padding={3}>
      {loaded.state === 'failed' ? (
        <Notice title={wordFailure(translate, loaded.error)} tone="critical" />
      ) : progress ? (
        <ProgressBar {...progress} />
      ) : (
        <Text as="output" muted size={1}>
          {text('tool.loading')}
        </Text>
      )}
    </Box>
  )
}

export function ProgressBar({done, total}: Progress): ReactNode {
  const label = useText(REPORT_STRINGS)('tool.progress', {done, total})
  return (
    <Stack gap={3}>
      <progress aria-label={label} max={total || 1} style={{width: '100%'}} value={done} />
      <Hint>{label}</Hint>
    </Stack>
  )
}
