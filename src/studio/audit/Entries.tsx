import {Button, Stack, Text} from '@sanity/ui'
import {memo, type ReactNode, useMemo, useState} from 'react'

import type {Workflow} from '../../engine/definition/workflow'
import type {TrailEntry} from '../../engine/trail/entry'
import {Hint} from '../../react/small'
import {useText} from '../i18n/translate'
import {EntryRow} from './EntryRow'
import {latestRounds} from './rounds'
import {AUDIT_STRINGS} from './strings'

const PAGE = 50

/** A trail, newest first and a page at a time, so that its length does not slow the pane. */
export const Entries = memo(function Entries({
  entries,
  workflow,
}: {
  workflow?: Workflow
  entries: readonly TrailEntry[]
}): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const [count, setCount] = useState(PAGE)
  const rounds = useMemo(() => latestRounds(workflow, entries, count), [count, entries, workflow])
  const hasRounds = entries.some(({event}) => event)

  if (entries.length === 0) {
    return <Hint>{text('audit.empty')}</Hint>
  }
  return (
    <Stack gap={5}>
      {rounds.map((round) => (
        <Stack gap={4} key={round.number}>
          {hasRounds && (
            <Text as="h2" muted size={1} weight="medium">
              {text('audit.round', {number: round.number})}
            </Text>
          )}
          <Stack as="ol" gap={5}>
            {round.entries.map((entry, index) => (
              // Imported entries may share a key.
              <EntryRow entry={entry} key={`${entry._key}-${round.entries.length - index}`} />
            ))}
          </Stack>
        </Stack>
      ))}
      {entries.length > count && (
        <Button
          fontSize={1}
          mode="ghost"
          onClick={() => setCount(count + PAGE)}
          text={text('audit.older')}
        />
      )}
    </Stack>
  )
})
