import {Icon} from '@sanity/icons'
import {Box, Button, Card, Flex, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

import {useText} from '../i18n/translate'
import {AUDIT_STRINGS} from './strings'

interface InspectorFrameProps {
  title: string
  /** Without it there is no close button. */
  onClose?: () => void
  footer?: ReactNode
  children: ReactNode
}

export function InspectorFrame({title, onClose, footer, children}: InspectorFrameProps): ReactNode {
  const text = useText(AUDIT_STRINGS)
  return (
    <Flex aria-label={title} as="section" direction="column" height="fill" overflow="hidden">
      <Flex align="center" flex="none" padding={2}>
        <Box flex={1} padding={3}>
          <Text as="h1" size={1} weight="medium">
            {title}
          </Text>
        </Box>
        {onClose && (
          <Button
            aria-label={text('audit.close')}
            icon={<Icon symbol="close" />}
            mode="bleed"
            onClick={onClose}
            padding={2}
          />
        )}
      </Flex>
      <Card flex={1} overflow="auto" padding={4} paddingTop={2} tabIndex={0}>
        {children}
      </Card>
      {footer && (
        <Card borderTop flex="none" padding={2}>
          {footer}
        </Card>
      )}
    </Flex>
  )
}
