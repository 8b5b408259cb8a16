import type {ReactNode} from 'react'
import type {FieldDefinition, FieldProps, InputProps} from 'sanity'

import {useTranslate} from '../i18n/translate'
import {FIELD_WORDS} from './fieldWords'

type Words = readonly [title: string, description?: string]

/**
 * Gives a field its title and description. A schema is compiled once, in no language, so they are
 * translated as the field is drawn, under `field.<owner>.<name>.title` and `.description`.
 */
export function described<Field extends FieldDefinition>(
  owner: keyof typeof FIELD_WORDS,
  field: Field,
): Field {
  const catalog: Readonly<Record<string, Words>> = FIELD_WORDS[owner]
  const [title, description] = catalog[field.name] ?? [field.name]

  function useWords(): {title: string; description?: string} {
    const translate = useTranslate()
    const key = `field.${owner}.${field.name}`
    return {
      title: translate(`${key}.title`, title, {}),
      description: description && translate(`${key}.description`, description, {}),
    }
  }
  function TranslatedField(props: FieldProps): ReactNode {
    return props.renderDefault({...props, ...useWords()})
  }
  // A switch draws its own label, from its type.
  function TranslatedSwitch(props: InputProps): ReactNode {
    return props.renderDefault(
      Object.assign({}, props, {schemaType: {...props.schemaType, ...useWords()}}),
    )
  }

  const components = field.type === 'boolean' ? {input: TranslatedSwitch} : {field: TranslatedField}
  const own = 'components' in field ? field.components : undefined
  return {...field, title, description, components: Object.assign(components, own)}
}
