import {Icon} from '@sanity/icons'
import {Box, Flex, Stack, TextInput} from '@sanity/ui'
import {type ReactNode, useState} from 'react'
import {
  type ArrayOfPrimitivesInputProps,
  type ObjectInputProps,
  type StringInputProps,
  useCurrentLocale,
} from 'sanity'

import {textsOf} from '../../../engine/json'
import {isDay} from '../../../engine/time/days'
import {Notice} from '../../../react/Notice'
import {SmallButton} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {set, unset} from '../../unstable'
import {ManyChoices, OneChoice} from './Choices'
import {AUTHORING_STRINGS} from './strings'
import {weekdayChoices} from './weekdayChoices'

const ownZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone

/** One click gives a week that is valid, and one takes it all away again. */
export function WorkingDaysInput(props: ObjectInputProps): ReactNode {
  const {value, readOnly, onChange, schemaType} = props
  const text = useText(AUTHORING_STRINGS)
  const usual = {
    _type: schemaType.name,
    timeZone: ownZone(),
    weekdays: ['mon', 'tue', 'wed', 'thu', 'fri'],
  }
  return (
    <Stack gap={4}>
      {value && props.renderDefault(props)}
      <Box>
        <SmallButton
          disabled={readOnly}
          onClick={() => onChange(value ? unset() : set(usual))}
          text={text(value ? 'author.count-all-days' : 'author.count-working-days')}
        />
      </Box>
    </Stack>
  )
}

export function TimeZoneInput(props: StringInputProps): ReactNode {
  const {value, readOnly, onChange} = props
  const text = useText(AUTHORING_STRINGS)
  const own = ownZone()
  // The browser's list leaves out UTC, and has only one of the names of a zone that has several.
  const stored = value && props.validation.length === 0 ? [value] : []
  const zones = new Set([own, ...stored, 'UTC', ...Intl.supportedValuesOf('timeZone')])
  const options = [...zones].sort().map((zone) => ({value: zone, title: zone.replaceAll('_', ' ')}))
  return (
    <Stack gap={2}>
      <OneChoice input={props} options={options} />
      {value !== own && !readOnly && (
        <Box>
          <SmallButton
            onClick={() => onChange(set(own))}
            text={text('author.own-zone', {zone: own.replaceAll('_', ' ')})}
          />
        </Box>
      )}
    </Stack>
  )
}

export function WeekdaysInput(props: ArrayOfPrimitivesInputProps): ReactNode {
  return <ManyChoices input={props} options={weekdayChoices(useCurrentLocale().id)} />
}

export function HolidaysInput(props: ArrayOfPrimitivesInputProps): ReactNode {
  const {id, value, members, readOnly, onChange} = props
  const text = useText(AUTHORING_STRINGS)
  const formats = useFormats()
  const [day, setDay] = useState('')
  const holidays = [...new Set(textsOf(value))]
  const save = (days: string[]): void => onChange(days.length > 0 ? set(days.sort()) : unset())
  const add = (): void => {
    if (!isDay(day)) return
    save([...new Set([...holidays, day])])
    setDay('')
  }
  // Studio shows what is wrong with an item only in its own list.
  const problems = members.flatMap((member) =>
    member.kind === 'item' ? member.item.validation.map(({message}) => message) : [],
  )
  return (
    <Stack gap={3}>
      {holidays.length > 0 && (
        <Flex gap={2} wrap="wrap">
          {holidays.map((holiday) => {
            // An imported date is shown as it was typed.
            const date = isDay(holiday) ? formats.date(holiday) : holiday
            return (
              <SmallButton
                aria-label={text('author.remove-holiday', {date})}
                disabled={readOnly}
                iconRight={<Icon aria-hidden symbol="close" />}
                key={holiday}
                onClick={() => save(holidays.filter((other) => other !== holiday))}
                text={date}
              />
            )
          })}
        </Flex>
      )}
      {[...new Set(problems)].map((problem) => (
        <Notice key={problem} title={problem} tone="critical" />
      ))}
      <Flex align="center" gap={2} wrap="wrap">
        <TextInput
          aria-label={text('author.holiday')}
          disabled={readOnly}
          fontSize={1}
          id={id}
          max="9999-12-31"
          onChange={(event) => setDay(event.currentTarget.value)}
          onKeyDown={({key}) => key === 'Enter' && add()}
          padding={2}
          type="date"
          value={day}
        />
        <SmallButton disabled={!isDay(day)} onClick={add} text={text('author.add-holiday')} />
      </Flex>
    </Stack>
  )
}
