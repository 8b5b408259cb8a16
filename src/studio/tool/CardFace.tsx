import {Icon, type IconSymbol} from '@sanity/icons'
import {Badge, Card as Surface, Flex, Text} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'
import {useSchema} from 'sanity'
import {IntentLink} from 'sanity/router'
import {styled} from 'styled-components'

import {useText} from '../i18n/translate'
import {useFormats} from '../i18n/useFormats'
import {PersonAvatar} from '../people/Person'
import {Preview} from '../unstable'
import {type Card, openTaskCount, recordedApprovals} from './card'
import {TOOL_STRINGS} from './strings'
import {useNow} from './useNow'

const Link = styled(IntentLink)`
  display: block;
  flex: 1;
  min-width: 0;
  border-radius: 3px;
  color: inherit;
  text-decoration: none;

  &:focus-visible {
    outline: 2px solid var(--card-focus-ring-color);
  }
`

interface DocumentLinkProps {
  id: string
  type: string
  /** Names the link while the preview loads. */
  title?: string
  layout?: 'default' | 'compact'
}

/** Studio's own preview of a document, which opens it. */
export function DocumentLink({id, type, title, layout = 'default'}: DocumentLinkProps): ReactNode {
  const schemaType = useSchema().get(type)
  const value = useMemo(() => ({_id: id, _type: type}), [id, type])
  return (
    <Link aria-label={title} draggable={false} intent="edit" params={{id, type}}>
      {schemaType && (
        <Preview layout={layout} schemaType={schemaType} skipVisibilityCheck value={value} />
      )}
    </Link>
  )
}

/** How long a document has waited, what for, and on whom. */
export function CardFacts({card}: {card: Card}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const formats = useFormats()
  const now = useNow()
  const {since, deadline = Infinity, isSettled, assignees, situation} = card
  const {place} = situation.position
  const required = place?.kind === 'stage' ? place.requiredApprovals : 0
  const given = Math.min(recordedApprovals(card), required)
  const arrival = text('card.time', {time: formats.time(new Date(since).toISOString())})
  const count = openTaskCount(card) ?? 0
  return (
    <Flex align="center" gap={3} style={{minHeight: 19, whiteSpace: 'nowrap'}}>
      {now > deadline ? (
        <Surface flex="none" padding={1} paddingRight={2} radius={4} tone="critical">
          <Fact label={`${text('card.overdue')}. ${arrival}`} symbol="warning-outline">
            {formats.duration(now - since)}
          </Fact>
        </Surface>
      ) : (
        <Fact label={arrival} symbol="clock">
          {formats.duration(now - since)}
        </Fact>
      )}
      {count > 0 && (
        <Fact label={text('card.tasks', {count})} symbol="task">
          {count}
        </Fact>
      )}
      {required > 0 && (
        <Fact label={text('card.approvals', {given, required})} symbol="checkmark-circle">
          {given}/{required}
        </Fact>
      )}
      {isSettled && (
        <Badge fontSize={0} paddingX={2} tone="positive">
          {text('card.live')}
        </Badge>
      )}
      <Flex flex={1} gap={1} justify="flex-end" overflow="hidden">
        {assignees.map((id) => (
          <PersonAvatar id={id} key={id} />
        ))}
      </Flex>
    </Flex>
  )
}

function Fact({
  label,
  symbol,
  children,
}: {
  label: string
  symbol: IconSymbol
  children: ReactNode
}): ReactNode {
  return (
    <Flex align="center" flex="none" gap={2} title={label}>
      <Text muted size={1}>
        <Icon aria-label={label} symbol={symbol} />
      </Text>
      <Text muted size={1}>
        {children}
      </Text>
    </Flex>
  )
}
