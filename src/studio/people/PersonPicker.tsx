import {Avatar, Box, Button, Flex} from '@sanity/ui'
import type {ReactNode} from 'react'

import {personChoice, SmallSelect} from '../../react/small'
import type {Person as Member} from '../../store/people/people'
import {useText} from '../i18n/translate'
import {useActor} from '../workspace/useActor'
import {Person, PersonAvatar} from './Person'
import {PEOPLE_STRINGS} from './strings'
import {usePresence} from './usePresence'

export interface PersonPickerProps {
  id?: string
  /** The role that is being filled. */
  label: string
  value: string | undefined
  candidates: readonly Member[]
  disabled?: boolean
  onChange: (userId: string | undefined) => void
}

export function PersonPicker(props: PersonPickerProps): ReactNode {
  const {id, label, value, candidates, disabled, onChange} = props
  const text = useText(PEOPLE_STRINGS)
  const {labelled} = usePresence()
  const isCandidate = (userId: string): boolean => candidates.some((one) => one.id === userId)
  return (
    <Flex align="center" gap={2}>
      {value ? (
        <PersonAvatar id={value} size={1} />
      ) : (
        <Avatar aria-hidden size={1} style={{opacity: 0.2}} />
      )}
      <Box flex={1}>
        <SmallSelect
          aria-label={label}
          choices={labelled(candidates).map(personChoice)}
          disabled={disabled}
          id={id}
          onChange={(userId) => onChange(userId || undefined)}
          value={value ?? ''}
        >
          <option value="">{text('people.unassigned')}</option>
          {value && !isCandidate(value) && (
            <Person id={value}>{(name) => <option value={value}>{name}</option>}</Person>
          )}
        </SmallSelect>
      </Box>
    </Flex>
  )
}

/** Absent when the current user has the role already, or cannot have it. */
export function AssignToMe({
  label,
  value,
  candidates,
  disabled,
  onChange,
}: PersonPickerProps): ReactNode {
  const text = useText(PEOPLE_STRINGS)
  const me = useActor().id
  if (disabled || value === me || !candidates.some(({id}) => id === me)) return null
  return (
    <Button
      aria-label={text('people.assign-role-to-me', {role: label})}
      fontSize={0}
      mode="bleed"
      onClick={() => onChange(me)}
      padding={2}
      text={text('people.assign-to-me')}
      tone="primary"
    />
  )
}
