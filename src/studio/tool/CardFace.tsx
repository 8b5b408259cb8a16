import {Icon, type IconSymbol} from '@sanity/icons'
import {Badge, useTheme_v2} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'
import {type SchemaType, useSchema} from 'sanity'
import {IntentLink} from 'sanity/router'
import {styled} from 'styled-components'

import {approversOf} from '../../engine/gates/approvals'
import {needsReview} from '../../engine/gates/signOff'
import {textOf} from '../../engine/json'
import {useText} from '../i18n/translate'
import {useFormats} from '../i18n/useFormats'
import {PersonAvatar} from '../people/Person'
import {Preview, useValuePreview} from '../unstable'
import {type Card, openTaskCount} from './card'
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
  /** On a card, the title has two lines to itself. */
  layout?: 'default' | 'compact' | 'card'
}

/** Studio's own preview of a document, which opens it. */
export function DocumentLink({id, type, title, layout = 'default'}: DocumentLinkProps): ReactNode {
  const schemaType = useSchema().get(type)
  const value = useMemo(() => ({_id: id, _type: type}), [id, type])
  return (
    <Link aria-label={title} draggable={false} intent="edit" params={{id, type, mode: 'structure'}}>
      {schemaType &&
        (layout === 'card' ? (
          <CardTitle fallback={title} schemaType={schemaType} value={value} />
        ) : (
          <Preview layout={layout} schemaType={schemaType} skipVisibilityCheck value={value} />
        ))}
    </Link>
  )
}

const TwoLines = styled.span`
  display: -webkit-box;
  height: 38px;
  margin: 6px 0 5px 8px;
  overflow: hidden;
  font-size: 13px;
  font-weight: 500;
  line-height: 19px;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
`

function CardTitle({
  fallback,
  ...preview
}: {
  fallback?: string
  schemaType: SchemaType
  value: object
}): ReactNode {
  const title = textOf(useValuePreview(preview).value?.title) ?? fallback
  return (
    <TwoLines style={{fontFamily: useTheme_v2().font.text.family}} title={title}>
      {title}
    </TwoLines>
  )
}

/** Plain elements, since a board draws dozens of these at once and Sanity UI's each cost more. */
const Facts = styled.div`
  display: flex;
  flex: 1;
  align-items: center;
  gap: 6px;
  min-width: 0;
  font-size: 13px;
  line-height: 21px;
  white-space: nowrap;

  & > [data-fact] {
    display: flex;
    flex: none;
    align-items: center;
    gap: 1px;
    color: var(--card-muted-fg-color);
  }
  & > [data-fact] > svg {
    font-size: 21px;
  }
  & > [data-fact='alarming'] {
    padding: 0 8px 0 2px;
    border-radius: 11px;
    background: var(--card-badge-critical-bg-color);
    color: var(--card-badge-critical-fg-color);
  }
  & > [data-assignees] {
    display: flex;
    flex: 1;
    justify-content: flex-end;
    gap: 2px;
  }
`

/** How long a document has waited, what for, and on whom. */
export function CardFacts({card}: {card: Card}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const formats = useFormats()
  const now = useNow()
  const {font} = useTheme_v2()
  const {since, deadline = Infinity, isPublished, assignees, situation} = card
  const {place} = situation.position
  const required = place?.kind === 'stage' ? place.requiredApprovals : 0
  const given =
    place?.kind === 'stage' ? Math.min(approversOf(situation, place).length, required) : 0
  const arrival = text('card.time', {time: formats.time(new Date(since).toISOString())})
  const count = openTaskCount(card)
  const isOverdue = now > deadline
  return (
    <Facts style={{fontFamily: font.text.family}}>
      <Fact
        isAlarming={isOverdue}
        label={isOverdue ? `${text('card.overdue')}. ${arrival}` : arrival}
        symbol={isOverdue ? 'warning-outline' : 'clock'}
      >
        {formats.duration(now - since)}
      </Fact>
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
      {!isPublished && needsReview(situation) && (
        <Badge fontSize={0} paddingX={2} tone="caution">
          {text('card.changed')}
        </Badge>
      )}
      {isPublished && (
        <Badge fontSize={0} paddingX={2} tone="positive">
          {text('card.live')}
        </Badge>
      )}
      <div data-assignees>
        {assignees.map((id) => (
          <PersonAvatar id={id} key={id} />
        ))}
      </div>
    </Facts>
  )
}

interface FactProps {
  label: string
  symbol: IconSymbol
  isAlarming?: boolean
  children: ReactNode
}

function Fact({label, symbol, isAlarming, children}: FactProps): ReactNode {
  return (
    <span data-fact={isAlarming ? 'alarming' : ''} title={label}>
      <Icon aria-label={label} symbol={symbol} />
      {children}
    </span>
  )
}
