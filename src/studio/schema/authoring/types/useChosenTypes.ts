import {useFormValue} from 'sanity'

import {parseDefinition} from '../../../../engine/definition/parseDefinition'

/** The types of the definition in the form, however unfinished the rest of it is. */
export function useChosenTypes(): readonly string[] {
  const documentType = useFormValue(['documentType'])
  const additionalTypes = useFormValue(['additionalTypes'])
  return parseDefinition({documentType, additionalTypes}).types
}
