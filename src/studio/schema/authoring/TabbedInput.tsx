import type {ReactNode} from 'react'
import type {ObjectInputProps} from 'sanity'

import {textIn} from '../../../engine/wording'
import {useText, useTranslate} from '../../i18n/translate'
import {GROUP_STRINGS} from '../groupStrings'

/** A form whose tabs each fold their rare fields away, with both in the reader's language. */
export function TabbedInput(props: ObjectInputProps): ReactNode {
  const translate = useTranslate()
  const title = useText(GROUP_STRINGS)('author.more')
  const groups = props.groups.map((group) => {
    const key = `group.${group.name}`
    const english = textIn(GROUP_STRINGS, key)
    return english && english === group.title
      ? {...group, title: translate(key, english, {})}
      : group
  })
  const members = props.members.map((member) =>
    member.kind === 'fieldSet' && member.fieldSet.name.startsWith('more_')
      ? {...member, fieldSet: {...member.fieldSet, title}}
      : member,
  )
  return props.renderDefault({...props, groups, members})
}
