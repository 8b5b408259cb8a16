import {useTheme_v2} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'
import {type SchemaType, useSchema} from 'sanity'
import {IntentLink} from 'sanity/router'
import {styled} from 'styled-components'

import {quorumOf} from '../../engine/gates/approvals'
import {needsReview} from '../../engine/gates/signOff'
import {textOf} from '../../engine/json'
import {urgencyOf} from '../../engine/time/workingDays'
import {useFormats} from '../i18n/useFormats'
import {PersonAvatar} from '../people/Person'
import {Preview, useValuePreview} from '../unstable'
import {withFallback} from '../withFallback'
import {useNow} from '../workspace/useNow'
import {type Card, openTaskCount} from './card'
import {CommentsFact, Fact} from './Fact'
import {TOOL_STRINGS} from './strings'
import {useToolText} from './useToolText'

const StudioPreview = withFallback('previews', Preview)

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
  searchParams?: [string, string][]
  /** On a card, the title has two lines to itself. */
  layout?: 'default' | 'compact' | 'card'
}

/** Studio's own preview of a document, which opens it. */
export function DocumentLink(props: DocumentLinkProps): ReactNode {
  const {id, type, title, searchParams, layout = 'default'} = props
  const schemaType = useSchema().get(type)
  const value = useMemo(() => ({_id: id, _type: type}), [id, type])
  return (
    <Link
      aria-label={title}
      draggable={false}
      intent="edit"
      params={{id, type, mode: 'structure'}}
      searchParams={searchParams}
    >
      {schemaType &&
        (layout === 'card' ? (
          <CardTitle fallback={title} schemaType={schemaType} value={value} />
        ) : (
          <StudioPreview
            instead={<CardTitle fallback={title} schemaType={schemaType} value={value} />}
            layout={layout}
            schemaType={schemaType}
            skipVisibilityCheck
            value={value}
          />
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
  const title = textOf(useValuePreview(preview)?.value?.title) ?? fallback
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
  & > [data-fact='pressing'] {
    padding: 0 8px 0 2px;
    border-radius: 11px;
    background: var(--card-badge-caution-bg-color);
    color: var(--card-badge-caution-fg-color);
  }
  & > [data-fact][data-bare] {
    padding: 0;
  }
  & > [data-badge] {
    overflow: hidden;
    padding: 0 8px;
    border-radius: 8px;
    font-size: 10px;
    line-height: 15px;
    text-overflow: ellipsis;
  }
  & > [data-badge='caution'] {
    background: var(--card-badge-caution-bg-color);
    color: var(--card-badge-caution-fg-color);
  }
  & > [data-badge='positive'] {
    background: var(--card-badge-positive-bg-color);
    color: var(--card-badge-positive-fg-color);
  }
  & > [data-roles],
  & > [data-type] {
    overflow: hidden;
    color: var(--card-muted-fg-color);
    text-overflow: ellipsis;
  }
  & > [data-assignees] {
    display: flex;
    flex: 1;
    justify-content: flex-end;
    gap: 2px;
  }
`

function TypeName({name}: {name: string}): ReactNode {
  const title = useSchema().get(name)?.title ?? name
  return (
    <span data-type title={title}>
      {title}
    </span>
  )
}

/** How long a document has waited, what for, and on whom. */
export function CardFacts({card}: {card: Card}): ReactNode {
  const text = useToolText(TOOL_STRINGS)
  const formats = useFormats()
  const now = useNow()
  const {font} = useTheme_v2()
  const {since, deadline, overdueAt = Infinity, isPublished, assignees, situation} = card
  const {place} = situation.position
  const {given = 0, required = 0, roles} = place?.kind === 'stage' ? quorumOf(situation, place) : {}
  const arrival = text('card.time', {time: formats.time(new Date(since).toISOString())})
  const count = openTaskCount(card)
  const quorum = {given, required, count: required}
  const isOverdue = now > overdueAt
  const urgency = deadline && urgencyOf(situation.workflow, deadline, now)
  return (
    <Facts style={{fontFamily: font.text.family}}>
      {/* There is room for one time, and a deadline matters more. */}
      {(!deadline || isOverdue) && (
        <Fact
          isAlarming={isOverdue}
          label={isOverdue ? `${text('card.overdue')}. ${arrival}` : arrival}
          symbol={isOverdue ? 'warning-outline' : 'clock'}
        >
          {!deadline && formats.duration(now - since)}
        </Fact>
      )}
      {urgency && (
        <Fact
          isAlarming={urgency === 'missed'}
          isPressing={urgency === 'near'}
          label={text(`card.deadline-${urgency}`)}
          symbol="pin"
        >
          {formats.day(deadline)}
        </Fact>
      )}
      {count > 0 && (
        <Fact label={text('card.tasks', {count})} symbol="task">
          {count}
        </Fact>
      )}
      {required > 0 && (
        <Fact label={text('card.approvals', quorum)} symbol="checkmark-circle">
          {given}/{required}
        </Fact>
      )}
      {required > 0 && !isPublished && <CommentsFact copy={card} />}
      {!isPublished && needsReview(situation) && (
        <span data-badge="caution">{text('card.changed')}</span>
      )}
      {isPublished && <span data-badge="positive">{text('card.live')}</span>}
      {roles && !isPublished && (
        <span data-roles title={text('card.roles', {roles})}>
          {text('card.roles', {roles})}
        </span>
      )}
      {situation.workflow.isShared && <TypeName name={card.documentType} />}
      <div data-assignees>
        {assignees.map((id) => (
          <PersonAvatar id={id} key={id} />
        ))}
      </div>
    </Facts>
  )
}
