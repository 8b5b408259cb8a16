import {useTheme_v2} from '@sanity/ui'
import type {ReactNode} from 'react'
import {styled} from 'styled-components'

/** One rule for every entry. Sanity UI's pieces would each work out their own styles. */
const Rules = styled.div`
  color: var(--card-fg-color);
  font-size: 13px;
  line-height: 18px;

  & ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  & li {
    position: relative;
    touch-action: manipulation;
    -webkit-touch-callout: none;
  }
  & li[data-dragged] {
    opacity: 0.4;
  }
  & a {
    display: grid;
    grid-template-columns: 19px minmax(0, 1fr);
    padding: 3px 4px 3px 1px;
    border-inline-start: 4px solid var(--card-fg-color);
    border-radius: 3px;
    background: var(--card-bg-color);
    box-shadow: 0 0 0 1px var(--card-border-color);
    color: inherit;
    text-decoration: none;
  }
  & a:hover {
    box-shadow: 0 0 0 1px var(--card-muted-fg-color);
  }
  & a[data-tone='caution'] {
    background: var(--card-badge-caution-bg-color);
    color: var(--card-badge-caution-fg-color);
  }
  & a[data-tone='critical'] {
    background: var(--card-badge-critical-bg-color);
    color: var(--card-badge-critical-fg-color);
  }
  & svg {
    font-size: 18px;
  }
  & a > :not(svg) {
    grid-column: 2;
    overflow-wrap: anywhere;
  }
  & b {
    font-weight: 500;
  }
  & :is(small, strong) {
    font-size: 11px;
    line-height: 15px;
  }
  & strong {
    font-weight: 600;
  }
  & a:not([data-tone]) small {
    color: var(--card-muted-fg-color);
  }
  &[data-compact='true'] a > :not(svg) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  & button {
    border: 0;
    border-radius: 3px;
    background: none;
    color: var(--card-muted-fg-color);
    font: inherit;
    cursor: pointer;
  }
  & li:has(> button) b {
    margin-inline-end: 18px;
  }
  & li > button {
    position: absolute;
    top: 0;
    display: grid;
    width: 24px;
    height: 24px;
    padding: 0;
    inset-inline-end: 0;
    place-items: center;
  }
  & li > button[aria-roledescription] {
    cursor: grab;
  }
  & button[data-more] {
    height: 24px;
    margin-top: 3px;
    padding: 0 6px;
    font-size: 12px;
    font-weight: 500;
  }
  & button[data-more='caution'] {
    background: var(--card-badge-caution-bg-color);
    color: var(--card-badge-caution-fg-color);
  }
  & :is(a, button):focus-visible {
    outline: 2px solid var(--card-focus-ring-color);
  }
  & [data-date] {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 4px;
    color: var(--card-muted-fg-color);
  }
  & time {
    padding: 1px 6px;
    border-radius: 10px;
    color: var(--card-fg-color);
    font-weight: 500;
  }
  & time[aria-current] {
    background: var(--card-fg-color);
    color: var(--card-bg-color);
  }
`

interface SheetProps {
  /** Each line of an entry is cut off at its end. */
  isCompact?: boolean
  fills?: boolean
  children: ReactNode
}

/** Styles the days and the entries inside it. */
export function Sheet({isCompact, fills, children}: SheetProps): ReactNode {
  const style = {fontFamily: useTheme_v2().font.text.family, height: fills ? '100%' : undefined}
  return (
    <Rules data-compact={isCompact} style={style}>
      {children}
    </Rules>
  )
}
