import {Card, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useId} from 'react'

interface SectionProps {
  title: string
  /** Beside the title. */
  summary?: ReactNode
  buttons?: ReactNode
  children?: ReactNode
}

export function Section({title, summary, buttons, children}: SectionProps): ReactNode {
  const id = useId()
  return (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- A fieldset is for form fields.
    <Card aria-labelledby={id} borderTop padding={3} role="group" style={{background: 'none'}}>
      <Stack gap={3}>
        <Flex align="center" gap={2} justify="space-between" wrap="wrap">
          <Flex align="center" gap={2} style={{minHeight: 19}}>
            <Text id={id} muted size={1} weight="medium">
              {title}
            </Text>
            {summary}
          </Flex>
          <Flex gap={2} wrap="wrap">
            {buttons}
          </Flex>
        </Flex>
        {children}
      </Stack>
    </Card>
  )
}
