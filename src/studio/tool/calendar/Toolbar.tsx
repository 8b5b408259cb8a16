import {Icon} from '@sanity/icons'
import {Badge, Box, Card, Flex, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

import type {Workflow} from '../../../engine/definition/workflow'
import type {Day} from '../../../engine/time/days'
import {SmallButton, SmallSelect} from '../../../react/small'
import {useText} from '../../i18n/translate'
import type {ToolState} from '../useToolState'
import {type Span, SPANS, stepFrom} from './span'
import {CALENDAR_STRINGS} from './strings'

interface ToolbarProps {
  title: string
  day: Day
  span: Span
  workflows: readonly Workflow[]
  chosen: Workflow | undefined
  warnings: number
  onChange: (change: Partial<ToolState>) => void
}

export function Toolbar(props: ToolbarProps): ReactNode {
  const {title, day, span, workflows, chosen, warnings, onChange} = props
  const text = useText(CALENDAR_STRINGS)
  const step = (way: 'previous' | 'next'): ReactNode => (
    <SmallButton
      aria-label={text(`calendar.${way}-${span}`)}
      icon={<Icon aria-hidden symbol={way === 'next' ? 'chevron-right' : 'chevron-left'} />}
      mode="bleed"
      onClick={() => onChange({day: stepFrom(day, span, way === 'next' ? 1 : -1)})}
    />
  )
  return (
    <Card borderBottom flex="none" paddingX={3} paddingY={2}>
      <Flex align="center" gap={2} wrap="wrap">
        <SmallButton onClick={() => onChange({day: ''})} text={text('calendar.today')} />
        {step('previous')}
        {step('next')}
        <Box marginRight={2}>
          <Text aria-live="polite" as="h2" size={2} weight="semibold">
            {title}
          </Text>
        </Box>
        {warnings > 0 && (
          <Badge fontSize={1} padding={2} tone="caution">
            {text('calendar.warnings', {count: warnings})}
          </Badge>
        )}
        <Flex gap={1} style={{marginInlineStart: 'auto'}}>
          {workflows.length > 1 && (
            <Box marginRight={2}>
              <SmallSelect
                aria-label={text('calendar.workflow')}
                choices={[
                  {value: '', title: text('calendar.all-workflows')},
                  ...workflows.map((workflow) => ({value: workflow.id, title: workflow.title})),
                ]}
                onChange={(of) => onChange({of})}
                value={chosen?.id ?? ''}
              />
            </Box>
          )}
          {SPANS.map((name) => (
            <SmallButton
              aria-pressed={name === span}
              key={name}
              mode="bleed"
              onClick={() => onChange({span: name})}
              selected={name === span}
              text={text(`calendar.${name}`)}
            />
          ))}
        </Flex>
      </Flex>
    </Card>
  )
}
