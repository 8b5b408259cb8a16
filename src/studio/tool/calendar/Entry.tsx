import {useDraggable} from '@dnd-kit/core'
import {Icon, type IconSymbol} from '@sanity/icons'
import {type ComponentProps, type ReactNode, useMemo} from 'react'
import {type SchemaType, useSchema} from 'sanity'
import {IntentLink} from 'sanity/router'

import {titleOf} from '../../../engine/content/title'
import {textOf} from '../../../engine/json'
import {slugOf} from '../../../engine/situation'
import {urgencyOf} from '../../../engine/time/workingDays'
import {colorOf} from '../../../react/color'
import type {Text} from '../../../react/text'
import {useValuePreview} from '../../unstable'
import {useNow} from '../../workspace/useNow'
import {type Card, perspectiveOf} from '../card'
import {useToolText} from '../useToolText'
import type {CalendarDay, Item} from './fetchCalendar'
import type {Kind} from './fetchMarks'
import type {DatedRelease} from './releases'
import {CALENDAR_STRINGS} from './strings'
import {type DayNames, useDayNames} from './useDayNames'

type Words = Text<typeof CALENDAR_STRINGS>

const SYMBOLS: Record<Kind, IconSymbol> = {
  deadline: 'pin',
  publish: 'publish',
  unpublish: 'unpublish',
  stage: 'clock',
  check: 'refresh',
}

interface ChipProps {
  intent: Pick<ComponentProps<typeof IntentLink>, 'intent' | 'params' | 'searchParams'>
  symbol: IconSymbol
  color?: string
  title: string
  /** Drawn in place of the title. */
  preview?: ReactNode
  facts: readonly (string | false | undefined)[]
  warning?: string | false
  isLate?: boolean
}

/** Plain elements, which `Sheet` styles, since a month draws a hundred of these at once. */
function Chip(props: ChipProps): ReactNode {
  const {intent, symbol, color, title, preview, facts, warning, isLate} = props
  const said = facts.filter(Boolean).join(' · ')
  return (
    <IntentLink
      {...intent}
      data-tone={isLate ? 'critical' : warning ? 'caution' : undefined}
      draggable={false}
      style={{borderInlineStartColor: color}}
      title={`${title}\n${said}`}
    >
      <Icon aria-hidden symbol={symbol} />
      <b>{preview ?? title}</b> <small>{said}</small> {warning && <strong>{warning}</strong>}
    </IntentLink>
  )
}

export function ReleaseEntry({release}: {release: CalendarDay['releases'][number]}): ReactNode {
  const text = useToolText(CALENDAR_STRINGS)
  const names = useDayNames()
  const now = useNow()
  const {name, title, count, warnings} = release
  return (
    <li>
      <Chip
        facts={[text('calendar.release'), wordRelease(text, names, release, 'publish')]}
        intent={{intent: 'release', params: {id: name}}}
        isLate={!release.isScheduled && release.at < now}
        symbol="package"
        title={title}
        warning={
          warnings > 0 && text('calendar.release-warnings', {number: warnings, total: count})
        }
      />
    </li>
  )
}

interface EntryProps {
  item: Item
  now: number
}

export function ItemChip({item, now}: EntryProps): ReactNode {
  const text = useToolText(CALENDAR_STRINGS)
  const names = useDayNames()
  const {kind, card, release, warns} = item
  const {place} = card.situation.position
  const schemaType = useSchema().get(card.documentType)
  const isLate = hasRunOut(item, now)
  return (
    <Chip
      color={place && colorOf(place)}
      facts={[
        wordItem(text, names, item, isLate),
        kind !== 'check' && (place?.label ?? slugOf(card.situation)),
        release && !release.isOneDraft && release.title,
      ]}
      intent={intentOf(item)}
      isLate={isLate}
      // Studio's preview costs a request and a subscription, so it is kept for those that need it.
      preview={
        schemaType && !titleOf(card.situation.document) ? (
          <PreviewTitle card={card} schemaType={schemaType} />
        ) : undefined
      }
      symbol={SYMBOLS[kind]}
      title={card.title}
      warning={warns && text('calendar.unapproved')}
    />
  )
}

/** Opens the copy that is on the calendar. Studio has one address for a scheduled draft, and one for a version. */
function intentOf({card, release}: Item): ChipProps['intent'] {
  const params = {id: card.id, type: card.documentType, mode: 'structure'}
  if (release?.isOneDraft)
    return {intent: 'edit', params: {...params, scheduledDraft: release.name}}
  return {intent: 'edit', params, searchParams: perspectiveOf(card)}
}

function PreviewTitle({card, schemaType}: {card: Card; schemaType: SchemaType}): ReactNode {
  const value = useMemo(
    () => ({_id: card.id, _type: card.documentType}),
    [card.id, card.documentType],
  )
  return textOf(useValuePreview({schemaType, value})?.value?.title) ?? card.title
}

interface DeadlineEntryProps extends EntryProps {
  /** Where there are no days to drop it on, its button only asks for a date. */
  isDraggable: boolean
  onEdit: (item: Item) => void
}

export function DeadlineEntry({item, now, isDraggable, onEdit}: DeadlineEntryProps): ReactNode {
  const text = useToolText(CALENDAR_STRINGS)
  const {attributes, listeners, isDragging, setNodeRef, setActivatorNodeRef} = useDraggable({
    id: isDraggable ? item.key : `${item.key} in a list`,
    data: {item},
    disabled: !isDraggable,
  })
  return (
    <li {...listeners} data-dragged={isDragging || undefined} ref={setNodeRef}>
      <ItemChip item={item} now={now} />
      <button
        {...(isDraggable && attributes)}
        aria-label={text('calendar.move', {title: item.card.title})}
        onClick={() => onEdit(item)}
        ref={setActivatorNodeRef}
        type="button"
      >
        <Icon aria-hidden symbol={isDraggable ? 'drag-handle' : 'calendar'} />
      </button>
    </li>
  )
}

function hasRunOut({kind, day, card}: Item, now: number): boolean {
  if (kind === 'deadline') return urgencyOf(card.situation.workflow, day, now) === 'missed'
  return kind === 'stage' && now > (card.overdueAt ?? Infinity)
}

function wordItem(text: Words, names: DayNames, {kind, release}: Item, isLate: boolean): string {
  if (kind === 'publish' || kind === 'unpublish')
    return release ? wordRelease(text, names, release, kind) : ''
  if (isLate) return text(kind === 'deadline' ? 'calendar.missed' : 'calendar.overdue')
  return text(`calendar.${kind}`)
}

function wordRelease(
  text: Words,
  names: DayNames,
  {at, isScheduled}: DatedRelease,
  kind: 'publish' | 'unpublish',
): string {
  return text(isScheduled ? `calendar.${kind}` : 'calendar.planned', {time: names.clock(at)})
}
