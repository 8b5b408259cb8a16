import {useTheme_v2} from '@sanity/ui'
import type {ButtonHTMLAttributes, CSSProperties, ReactNode} from 'react'
import {styled} from 'styled-components'

import type {Place} from '../engine/definition/workflow'
import {colorOf, readableOn} from './color'
import {PlaceIcon} from './PlaceIcon'

export type ChipState = 'done' | 'current' | 'coming' | 'skipped' | 'off-ramp'

const Chip = styled.button`
  display: inline-flex;
  align-items: center;
  gap: 0.45em;
  max-width: 100%;
  margin: 0;
  padding: 0.25em 0.8em 0.25em 0.25em;
  border: 0;
  border-radius: 2em;
  background: transparent;
  box-shadow: inset 0 0 0 1px var(--card-border-color, #d5d7e0);
  color: var(--card-fg-color, inherit);
  line-height: 1.2;
  text-align: start;
  overflow-wrap: anywhere;
  cursor: pointer;

  &[data-state='skipped'] {
    text-decoration: line-through;
  }
  &[aria-disabled='true'] {
    color: var(--card-muted-fg-color, inherit);
    cursor: default;
  }
  &:not([aria-disabled='true']):hover {
    box-shadow: inset 0 0 0 1px var(--card-muted-fg-color, currentColor);
  }
  &:focus-visible {
    outline: 2px solid var(--card-focus-ring-color, currentColor);
    outline-offset: 1px;
  }
`

const Disc = styled.span`
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  width: 1.7em;
  height: 1.7em;
  border-radius: 50%;

  & > svg {
    font-size: 1.35em;
  }
`

interface PlaceChipProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  place: Place
  state: ChipState
  compact?: boolean
}

/** The label sits on the stage's colour only when current, and then in black or white. */
export function PlaceChip({place, state, compact, ...button}: PlaceChipProps): ReactNode {
  const {font} = useTheme_v2()
  const color = colorOf(place)
  const filled: CSSProperties = {background: color, color: readableOn(color)}
  const ringed: CSSProperties = {boxShadow: `inset 0 0 0 1.5px ${color}`}
  const style: CSSProperties = {
    fontFamily: font.text.family,
    fontSize: compact ? 11 : 13,
    fontWeight: state === 'current' ? font.text.weights.semibold : font.text.weights.medium,
    ...(state === 'current' && filled),
  }
  return (
    <Chip {...button} type="button" data-state={state} style={style}>
      <Disc style={state === 'done' ? filled : state === 'coming' ? ringed : undefined}>
        <PlaceIcon name={state === 'done' ? 'checkmark' : place.icon} />
      </Disc>
      {place.label}
    </Chip>
  )
}
