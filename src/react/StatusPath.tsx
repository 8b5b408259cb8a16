import {Icon} from '@sanity/icons'
import {Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'
import {styled} from 'styled-components'

import {findPlace, type Place, type Stage, type Workflow} from '../engine/definition/workflow'
import {type ChipState, PlaceChip} from './PlaceChip'
import {usePieceText} from './usePieceText'

export interface StatusPathProps {
  workflow: Workflow
  /** Absent when the document is stranded. */
  current?: Place
  /** Stages before this index are done. It defaults to the current stage's. */
  reached?: number
  compact?: boolean
  isSkipped?: (stage: Stage) => boolean
  /** Why a place cannot be chosen, if it cannot. */
  explain?: (place: Place) => string | undefined
  /** What choosing a place does, where that is more than a move. */
  hintFor?: (place: Place) => string | undefined
  /** If false, only the off-ramp that the document is in is drawn. */
  showsOffRamps?: boolean
  /** Without it, nothing can be chosen. */
  onSelect?: (place: Place) => void
}

const List = styled.ol`
  display: flex;
  flex-wrap: wrap;
  gap: 6px 2px;
  min-width: 0;
  margin: 0;
  padding: 0;
  list-style: none;

  & > li {
    display: flex;
    align-items: center;
    gap: 2px;
    min-width: 0;
  }
  & > li > svg {
    flex: none;
    color: var(--card-muted-fg-color, inherit);
  }
`

export function StatusPath(props: StatusPathProps): ReactNode {
  const {
    workflow,
    current,
    compact,
    isSkipped,
    explain,
    hintFor,
    showsOffRamps = true,
    onSelect,
  } = props
  const {reached = current?.kind === 'stage' ? current.index : 0} = props
  const text = usePieceText()
  // A tooltip reaches neither touch nor keyboard, so a refused choice is also explained in place.
  const [asked, setAsked] = useState<{slug: string; from?: string}>()
  const askedPlace = asked?.from === current?.slug && asked && findPlace(workflow, asked.slug)
  const answer = askedPlace ? explain?.(askedPlace) : undefined
  const offRamps = workflow.offRamps.filter((offRamp) => showsOffRamps || offRamp === current)

  const stateOf = (place: Place): ChipState => {
    if (place === current) return 'current'
    if (place.kind === 'offRamp') return 'off-ramp'
    if (isSkipped?.(place)) return 'skipped'
    return place.index < reached ? 'done' : 'coming'
  }

  const chip = (place: Place): ReactNode => {
    const state = stateOf(place)
    const why = state === 'current' ? undefined : explain?.(place)
    const open = state !== 'current' && why === undefined && onSelect !== undefined
    return (
      <PlaceChip
        place={place}
        state={state}
        compact={compact}
        aria-label={text(`path.${state}`, {stage: place.label})}
        aria-current={state === 'current' ? 'step' : undefined}
        aria-disabled={!open}
        title={open ? (hintFor?.(place) ?? text('move-to', {stage: place.label})) : why}
        onClick={() => {
          setAsked(why === undefined ? undefined : {slug: place.slug, from: current?.slug})
          if (open) onSelect(place)
        }}
      />
    )
  }

  return (
    <Stack>
      <Flex align="center" gap={3} justify="space-between" wrap="wrap">
        <List aria-label={text('path.label')}>
          {workflow.stages.map((stage) => (
            <li key={stage.key}>
              {chip(stage)}
              {stage !== workflow.stages.at(-1) && <Icon aria-hidden symbol="chevron-right" />}
            </li>
          ))}
        </List>
        {offRamps.length > 0 && (
          <List as="ul" aria-label={text('path.off-ramps')} style={{gap: 6}}>
            {offRamps.map((offRamp) => (
              <li key={offRamp.key}>{chip(offRamp)}</li>
            ))}
          </List>
        )}
      </Flex>
      <output style={{display: 'block', marginTop: answer ? 12 : 0}}>
        {answer && (
          <Text as="span" muted size={1}>
            {answer}
          </Text>
        )}
      </output>
    </Stack>
  )
}
