import {studioTheme, ThemeProvider} from '@sanity/ui'
import {type ReactNode, useContext} from 'react'
import {ThemeContext} from 'styled-components'

/** Sanity UI needs a theme. This supplies one where the page has none. */
export function Themed({children}: {children: ReactNode}): ReactNode {
  const theme = useContext(ThemeContext)
  if (theme && 'sanity' in theme) return children
  return <ThemeProvider theme={studioTheme}>{children}</ThemeProvider>
}
