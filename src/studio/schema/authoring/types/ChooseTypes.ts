import {createContext} from 'react'

/** Sets a definition's types. They are kept in two fields, and an input can only patch its own. */
export const ChooseTypes = createContext<((types: readonly string[]) => void) | undefined>(
  undefined,
)
