import {isPublishedId} from '@sanity/client/csm'
import {Badge, Card, Flex, Stack, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

import {EVENTS} from '../../engine/trail/events'
import {Hint} from '../../react/small'
import {isCopyEvent, type RecordEntry} from '../../store/record/record'
import {Skipped} from '../conditions/Skipped'
import {useText, useTranslate} from '../i18n/translate'
import {useFormats} from '../i18n/useFormats'
import {Person, PersonAvatar} from '../people/Person'
import {AUDIT_STRINGS} from './strings'

export function EntryRow({entry, children}: {entry: RecordEntry; children?: ReactNode}): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const formats = useFormats()
  const {completedBy, completedAt, reason, skipped = [], attachment, onBehalfOf} = entry
  const isBypass = entry.event === 'bypass'
  const badges = (
    [
      ['bypass', 'critical', isBypass],
      ['override', 'caution', entry.override],
      ['sign-off', 'positive', entry.signOff && !isBypass],
      ['link', 'default', entry.byLink],
      ['robot', 'default', entry.byRobot],
    ] as const
  ).filter(([, , applies]) => applies)
  return (
    <Flex as="li" gap={3} style={{overflowWrap: 'anywhere'}}>
      <PersonAvatar id={completedBy.userId} size={1} />
      <Stack flex={1} gap={2} paddingTop={1}>
        <Flex align="center" gap={2} justify="space-between" wrap="wrap">
          <Text size={1} weight="medium">
            {entry.guestName ?? <NameThen id={completedBy.userId} former={entry.userName} />}
          </Text>
          <Text muted size={0}>
            <time dateTime={completedAt}>{formats.time(completedAt)}</time>
          </Text>
        </Flex>
        <Stack gap={3} paddingTop={1}>
          <Text size={1}>
            <WhatHappened entry={entry} />
          </Text>
          {onBehalfOf && (
            <Hint>
              <Person id={onBehalfOf}>{(name) => text('event.on-behalf', {name})}</Person>
            </Hint>
          )}
          {entry.openThreads ? (
            <Hint>{text('event.open-threads', {count: entry.openThreads})}</Hint>
          ) : null}
          {children}
          {skipped.map((stage) => (
            <Skipped key={stage._key} stage={stage} workflowId={entry.workflowId} />
          ))}
        </Stack>
        {badges.length > 0 && (
          <Flex gap={1} wrap="wrap">
            {badges.map(([name, tone]) => (
              <Badge key={name} paddingX={2} tone={tone}>
                {text(`event.badge.${name}`)}
              </Badge>
            ))}
          </Flex>
        )}
        {attachment && (
          <Text size={1}>
            <a href={attachment.url} rel="noopener noreferrer" target="_blank">
              {attachment.name ?? attachment.url}
            </a>
          </Text>
        )}
        {reason && (
          <Card marginTop={1} padding={3} radius={2} tone="transparent">
            <Text size={1} style={{whiteSpace: 'pre-wrap'}}>
              {reason}
            </Text>
          </Card>
        )}
      </Stack>
    </Flex>
  )
}

/** A record can say anything, so a name that is not the person's today is shown beside the one that is. */
function NameThen({
  id,
  former,
  children = (name) => name,
}: {
  id: string
  former: string | undefined
  children?: (name: string) => ReactNode
}): ReactNode {
  const text = useText(AUDIT_STRINGS)
  return (
    <Person id={id}>
      {(now, user) =>
        children(
          former && user && former !== now ? text('audit.renamed', {former, now}) : (former ?? now),
        )
      }
    </Person>
  )
}

function WhatHappened({entry}: {entry: RecordEntry}): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const translate = useTranslate()
  const formats = useFormats()
  const {event = 'move', statusLabel: to, fromLabel: from = '', itemLabel: item = ''} = entry
  if (isCopyEvent(event)) {
    const isDirect = event === 'publish' && isPublishedId(entry.copy ?? '')
    return <strong>{text(isDirect ? 'event.write' : `event.${event}`)}</strong>
  }
  if (event === 'setDeadline') {
    if (!entry.deadline) return text('event.remove-deadline')
    return translate(`event.${event}`, EVENTS[event].words, {item: formats.date(entry.deadline)})
  }
  const words = (name = ''): string =>
    translate(`event.${event}`, EVENTS[event].words, {from, to, item, name})
  if (event === 'override' && entry.itemKey === 'comments')
    return text('event.override-comments', {to})
  if (event === 'move' && !from) return text('event.arrive', {to})
  if (event !== 'assign') return words()
  return entry.assignee ? (
    <NameThen id={entry.assignee} former={entry.assigneeName}>
      {words}
    </NameThen>
  ) : (
    text('event.unassign', {item})
  )
}
