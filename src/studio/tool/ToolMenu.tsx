import type {ReactNode} from 'react'
import type {ToolMenuProps} from 'sanity'

import {FIRST_STRINGS} from '../document/firstStrings'
import {useText} from '../i18n/translate'
import {workflowsTool} from './tool'

/** Studio cannot translate a tool's title itself. A title that the site has chosen stays. */
export function ToolMenu(props: ToolMenuProps): ReactNode {
  const title = useText(FIRST_STRINGS)('tool.title')
  const tools = props.tools.map((tool) =>
    tool.name === workflowsTool.name && tool.title === workflowsTool.title
      ? {...tool, title}
      : tool,
  )
  return props.renderDefault({...props, tools})
}
