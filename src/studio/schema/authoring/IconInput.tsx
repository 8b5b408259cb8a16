import {Icon, icons} from '@sanity/icons'
import {Button, Card, Flex, Stack, TextInput} from '@sanity/ui'
import {type ReactNode, useState} from 'react'
import type {StringInputProps} from 'sanity'

import {PlaceIcon, symbolOf} from '../../../react/PlaceIcon'
import {useText} from '../../i18n/translate'
import {set, unset} from '../../unstable'
import {AUTHORING_STRINGS} from './strings'

const SUGGESTED = (
  'edit compose search eye-open comment users case translate image calendar clock ' +
  'checkmark-circle star publish rocket pause archive close-circle'
).split(' ')
const MOST_FOUND = 36

export function IconInput({id, value, readOnly, onChange}: StringInputProps): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const [search, setSearch] = useState('')
  const chosen = value ? symbolOf(value) : undefined
  const sought = search.trim().toLowerCase()
  const found = sought ? Object.keys(icons).filter((name) => name.includes(sought)) : SUGGESTED
  const names = new Set([...found.slice(0, MOST_FOUND), ...(chosen ? [chosen] : [])])
  return (
    <Stack gap={2}>
      <TextInput
        disabled={readOnly}
        fontSize={1}
        icon={<Icon symbol="search" />}
        id={id}
        onChange={(event) => setSearch(event.currentTarget.value)}
        placeholder={text('author.find-icon')}
        value={search}
      />
      <Card border padding={1} radius={2}>
        <Flex wrap="wrap">
          {[...names].map((name) => (
            <Button
              aria-label={name}
              aria-pressed={name === chosen}
              disabled={readOnly}
              icon={<PlaceIcon name={name} />}
              key={name}
              mode={name === chosen ? 'default' : 'bleed'}
              onClick={() => onChange(name === chosen ? unset() : set(name))}
              padding={2}
              title={name}
            />
          ))}
        </Flex>
      </Card>
    </Stack>
  )
}
