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
  '#6b7280',
  '#2563eb',
  '#0891b2',
  '#15803d',
  '#f0b429',
  '#ea580c',
  '#dc2626',
  '#db2777',
  '#7c3aed',
]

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
      {SWATCHES.map((color) => (
        <Swatch
          aria-label={color}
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
