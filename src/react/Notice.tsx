import {Icon} from '@sanity/icons'
import {Box, Card, Flex, Stack, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

interface NoticeProps {
  tone: 'primary' | 'caution' | 'critical'
  title: string
  /** Someone's own words, shown as they were typed. */
  quote?: string
  action?: ReactNode
}

const SYMBOLS = {
  primary: 'info-outline',
  caution: 'warning-outline',
  critical: 'error-outline',
} as const

export function Notice({tone, title, quote, action}: NoticeProps): ReactNode {
  return (
    <Card border padding={3} radius={2} role={tone === 'critical' ? 'alert' : 'status'} tone={tone}>
      <Flex align="center" gap={3} wrap="wrap">
        <Flex gap={3} style={{flex: '1 1 200px'}}>
          <Box flex="none">
            <Text size={1}>
              <Icon aria-hidden symbol={SYMBOLS[tone]} />
            </Text>
          </Box>
          <Stack flex={1} gap={3} style={{overflowWrap: 'anywhere'}}>
            <Text size={1} weight={quote ? 'medium' : undefined}>
              {title}
            </Text>
            {quote && (
              <Text size={1} style={{whiteSpace: 'pre-wrap'}}>
                {quote}
              </Text>
            )}
          </Stack>
        </Flex>
        {action}
      </Flex>
    </Card>
  )
}
