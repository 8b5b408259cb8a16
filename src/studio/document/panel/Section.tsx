import {Button, Card, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useId} from 'react'

import {obstacles} from '../../../engine/nextStep'
import type {Command} from '../../../engine/commands/command'
import type {Controls} from './controls'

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

interface CommandButtonProps {
  controls: Controls
  command: Command
  text: string
}

/** A button that is there only for those whom the engine would let through. */
export function CommandButton({controls, command, text}: CommandButtonProps): ReactNode {
  const {situation, actor, disabled, pending, ask} = controls
  if (disabled || obstacles(situation, command, actor).length > 0) return null
  return (
    <Button
      disabled={pending.length > 0}
      fontSize={1}
      mode="ghost"
      onClick={() => ask(command)}
      padding={2}
      text={text}
    />
  )
}
