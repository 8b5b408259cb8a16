import {Badge, Button, Flex, Stack, Text} from '@sanity/ui'
import {memo, type ReactNode, useMemo, useState} from 'react'

import {Hint} from '../../react/small'
import type {RecordEntry} from '../../store/record/record'
import {useText} from '../i18n/translate'
import {useActiveReleases, useArchivedReleases} from '../unstable'
import {EntryRow} from './EntryRow'
import {latestChapters} from './rounds'
import {AUDIT_STRINGS} from './strings'

export const PAGE = 50

/** A document's story, newest first and a page at a time, so that its length does not slow the pane. */
export const Entries = memo(function Entries({
  entries,
  onOlder,
}: {
  entries: readonly RecordEntry[]
  /** Given while there are older entries than these. It is told how many are to be shown. */
  onOlder?: (count: number) => void
}): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const [count, setCount] = useState(PAGE)
  const chapters = useMemo(() => latestChapters(entries, count), [count, entries])
  if (entries.length === 0) return <Hint>{text('audit.empty')}</Hint>
  return (
    <Stack gap={5}>
      {chapters.map(({round, release, entries: listed}, at) => (
        <Stack gap={4} key={chapters.length - at}>
          {(round || release) && (
            <Flex align="center" gap={2}>
              {round && (
                <Text as="h2" muted size={1} weight="medium">
                  {text('audit.round', {number: round})}
                </Text>
              )}
              {release && <ReleaseBadge release={release} />}
            </Flex>
          )}
          <Stack as="ol" gap={5}>
            {listed.map((entry, index) => (
              <EntryRow entry={entry} key={`${entry._key}-${listed.length - index}`} />
            ))}
          </Stack>
        </Stack>
      ))}
      {(entries.length > count || onOlder) && (
        <Button
          fontSize={1}
          mode="ghost"
          onClick={() => {
            setCount(count + PAGE)
            onOlder?.(count + PAGE)
          }}
          text={text('audit.older')}
        />
      )}
    </Stack>
  )
})

export function ReleaseBadge({release}: {release: string}): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const releases = [...useActiveReleases().data, ...useArchivedReleases().data]
  const title = releases.find(({_id}) => _id === `_.releases.${release}`)?.metadata.title
  return (
    <Badge paddingX={2} tone="primary">
      {text('audit.release', {release: title || release})}
    </Badge>
  )
}
