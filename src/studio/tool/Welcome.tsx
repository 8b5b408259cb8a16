import {Button, Flex, Heading, Text} from '@sanity/ui'
import type {ReactNode} from 'react'
import {useCurrentUser} from 'sanity'
import {useRouter} from 'sanity/router'

import {useText} from '../i18n/translate'
import {mayEditDefinitions} from '../options'
import {STARTERS} from '../schema/authoring/starters'
import {STARTER_STRINGS} from '../schema/authoring/starterStrings'
import {namesFor} from '../schema/names'
import {STARTER_TEMPLATE} from '../schema/schemaTypes'
import {usePluginWorkspace} from '../workspace/workspace'
import {TOOL_STRINGS} from './strings'

const STRINGS = {...TOOL_STRINGS, ...STARTER_STRINGS}

export function Welcome(): ReactNode {
  const text = useText(STRINGS)
  const {options} = usePluginWorkspace()
  const {navigateIntent} = useRouter()
  const mayCreate = mayEditDefinitions(options, useCurrentUser())
  const type = namesFor(options).definition
  return (
    <Flex align="center" direction="column" flex={1} gap={4} justify="center" padding={4}>
      <Heading as="h1" size={1}>
        {text('tool.welcome')}
      </Heading>
      <Text align="center" muted size={1}>
        {text(mayCreate ? 'tool.welcome-hint' : 'tool.welcome-barred')}
      </Text>
      <Flex gap={2} justify="center" wrap="wrap">
        {mayCreate &&
          STARTERS.map((starter) => (
            <Button
              fontSize={1}
              key={starter}
              mode="ghost"
              onClick={() =>
                navigateIntent('create', [
                  {type, template: STARTER_TEMPLATE, mode: 'structure'},
                  {starter},
                ])
              }
              text={text(`author.starter.${starter}`)}
            />
          ))}
      </Flex>
    </Flex>
  )
}
