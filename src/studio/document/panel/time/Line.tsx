import {Icon, type IconSymbol} from '@sanity/icons'
import {Box, Card, Flex, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

interface LineProps {
  symbol: IconSymbol
  /** Without one it is a quiet remark. */
  tone?: 'caution' | 'critical'
  action?: ReactNode
  children: ReactNode
}

export function Line({symbol, tone, action, children}: LineProps): ReactNode {
  return (
    <Card padding={tone ? 2 : 1} radius={2} tone={tone ?? 'inherit'}>
      <Flex align="center" gap={3} wrap="wrap">
        <Flex gap={2} style={{flex: '1 1 160px'}}>
          <Box flex="none">
            <Text muted={!tone} size={1}>
              <Icon aria-hidden symbol={symbol} />
            </Text>
          </Box>
          <Text muted={!tone} size={1}>
            {children}
          </Text>
        </Flex>
        {action}
      </Flex>
    </Card>
  )
}
