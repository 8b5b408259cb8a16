import type {ReactNode} from 'react'
import type {FieldDefinition, FieldProps, InputProps} from 'sanity'

import {textOf} from '../../engine/json'
import {useTranslate} from '../i18n/translate'

/**
 * A schema is compiled once, in no language, so a field's title and description are
 * translated as the field is drawn, under `field.<owner>.<name>.title` and `.description`.
 */
export function described<Field extends FieldDefinition>(
  owner: string,
  field: Field,
  hintOwner = owner,
): Field {
  const {title = field.name} = field
  const description = textOf(field.description)
  const titleKey = `field.${owner}.${field.name}.title`
  const hintKey = `field.${hintOwner}.${field.name}.description`

  function useWords(): {title: string; description?: string} {
    const translate = useTranslate()
    return {
      title: translate(titleKey, title, {}),
      description: description && translate(hintKey, description, {}),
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

  // The test of the translations finds the form's English here.
  const strings = {[titleKey]: title, ...(description && {[hintKey]: description})}
  TranslatedField.strings = strings
  TranslatedSwitch.strings = strings

  const components = field.type === 'boolean' ? {input: TranslatedSwitch} : {field: TranslatedField}
  const own = 'components' in field ? field.components : undefined
  return {...field, components: Object.assign(components, own)}
}
