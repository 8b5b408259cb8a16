import {Icon} from '@sanity/icons'
import {Flex} from '@sanity/ui'
import type {ReactNode} from 'react'
import type {StringInputProps} from 'sanity'
import {styled} from 'styled-components'

import {readableOn} from '../../../react/color'
import {useText} from '../../i18n/translate'
import {set, unset} from '../../unstable'
import {AUTHORING_STRINGS} from './strings'

const SWATCHES = [
  ['grey', '#6b7280'],
  ['blue', '#2563eb'],
  ['cyan', '#0891b2'],
  ['green', '#15803d'],
  ['yellow', '#f0b429'],
  ['orange', '#ea580c'],
  ['red', '#dc2626'],
  ['pink', '#db2777'],
  ['purple', '#7c3aed'],
] as const

const Swatch = styled.button`
  display: flex;
  align-items: center;
  justify-content: center;
  width: 27px;
  height: 27px;
  padding: 0;
  border: 0;
  border-radius: 50%;
  font-size: 21px;
  cursor: pointer;
`

export function ColorInput({id, value = '', readOnly, onChange}: StringInputProps): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const chosen = value.toLowerCase()
  return (
    <Flex align="center" gap={2} wrap="wrap">
      {SWATCHES.map(([name, color]) => (
        <Swatch
          aria-label={text(`color.${name}`)}
          aria-pressed={color === chosen}
          disabled={readOnly}
          key={color}
          onClick={() => onChange(color === chosen ? unset() : set(color))}
          style={{background: color, color: readableOn(color)}}
          type="button"
        >
          {color === chosen && <Icon aria-hidden symbol="checkmark" />}
        </Swatch>
      ))}
      <input
        aria-label={text('author.custom-color')}
        disabled={readOnly}
        id={id}
        onChange={(event) => onChange(set(event.currentTarget.value))}
        type="color"
        value={/^#[\da-f]{6}$/.test(chosen) ? chosen : '#ffffff'}
      />
    </Flex>
  )
}
