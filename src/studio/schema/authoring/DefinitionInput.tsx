import {getPublishedId} from '@sanity/client/csm'
import {Box, Card, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useCallback, useMemo} from 'react'
import type {ObjectInputProps} from 'sanity'

import {parseDefinition} from '../../../engine/definition/parseDefinition'
import {flattenDefinition} from '../../../engine/definition/storedDefinition'
import type {Workflow} from '../../../engine/definition/workflow'
import type {Unchecked} from '../../../engine/json'
import {Notice} from '../../../react/Notice'
import {SmallButton} from '../../../react/small'
import {WorkflowStatusPath} from '../../../react/WorkflowStatusPath'
import {useText, useTranslate} from '../../i18n/translate'
import {Translated} from '../../i18n/Translated'
import {set, unset} from '../../unstable'
import {useFeed} from '../../workspace/feed'
import {usePluginWorkspace} from '../../workspace/workspace'
import {ServerNotice} from './ServerNotice'
import {starterNamed, STARTERS} from './starters'
import {STARTER_STRINGS} from './starterStrings'
import {Stranded} from './Stranded'
import {AUTHORING_STRINGS} from './strings'
import {Summary} from './Summary'
import {TabbedInput} from './TabbedInput'
import {tidy} from './tidy'
import {ChooseTypes} from './types/ChooseTypes'

/** The form of a definition, with what helps its author above it. */
export function DefinitionInput(props: ObjectInputProps): ReactNode {
  const {value = {}, onChange} = props
  const {value: definitions} = useFeed(usePluginWorkspace().definitions)
  const id = getPublishedId(String(value._id))
  const published = definitions?.all.find(({workflow}) => workflow?.id === id)?.workflow
  const {stages} = flattenDefinition(value)
  const {workflow} = parseDefinition(value)
  const planned = workflow ?? published
  const chooseTypes = useCallback(
    ([first, ...others]: readonly string[]) =>
      onChange([
        first ? set(first, ['documentType']) : unset(['documentType']),
        others.length > 0 ? set(others, ['additionalTypes']) : unset(['additionalTypes']),
      ]),
    [onChange],
  )
  return (
    <Stack gap={5}>
      <Translated>
        {stages.length > 0 ? (
          <Preview value={value} workflow={workflow} />
        ) : (
          <Starters {...props} />
        )}
        {planned && <ServerNotice workflow={planned} />}
        <Untidy {...props} />
        {published && <Stranded workflow={published} />}
      </Translated>
      <ChooseTypes.Provider value={chooseTypes}>
        <TabbedInput {...props} />
      </ChooseTypes.Provider>
    </Stack>
  )
}

/** Drawn from the looks alone, so that a half-finished rule does not take the preview away. */
function Preview({value, workflow}: {value: Unchecked; workflow: Workflow | null}): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const {stages, offRamps = []} = flattenDefinition(value)
  const looks = (
    {label, icon, color, tone}: Unchecked,
    index: number,
    all: readonly Unchecked[],
  ): object => ({
    slug: `${all === stages ? 'stage' : 'off-ramp'}-${index}`,
    label: label || '…',
    icon,
    color,
    tone,
  })
  return (
    <Card aria-label={text('author.preview')} as="section" border padding={3} radius={3}>
      <div inert>
        <WorkflowStatusPath workflow={{stages: stages.map(looks), offRamps: offRamps.map(looks)}} />
      </div>
      {workflow && (
        <Box marginTop={3} padding={1}>
          <Summary workflow={workflow} />
        </Box>
      )}
    </Card>
  )
}

function Starters({value = {}, readOnly, onChange}: ObjectInputProps): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const nameOf = useText(STARTER_STRINGS)
  const translate = useTranslate()
  const {options} = usePluginWorkspace()
  const begin = (starter: string): void => {
    // What the author has filled in stays; lists get the starter's items after their own.
    const patches = Object.entries(starterNamed(starter, options, translate)).flatMap(
      ([name, given]) => {
        const own: unknown = value[name]
        if (Array.isArray(own) && Array.isArray(given)) return set([...own, ...given], [name])
        return own === undefined ? set(given, [name]) : []
      },
    )
    onChange(patches)
  }
  return (
    <Card border padding={3} radius={3}>
      <Flex align="center" gap={2} wrap="wrap">
        <Text muted size={1} style={{flex: '1 1 200px'}}>
          {text('author.start-from')}
        </Text>
        {STARTERS.map((starter) => (
          <SmallButton
            disabled={readOnly}
            key={starter}
            onClick={() => begin(starter)}
            text={nameOf(`author.starter.${starter}`)}
          />
        ))}
      </Flex>
    </Card>
  )
}

function Untidy({value, schemaType, readOnly, onChange}: ObjectInputProps): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const patches = useMemo(() => {
    const tidied = tidy(value ?? {}, schemaType)
    return Object.entries(value ?? {})
      .filter(([name, stored]) => JSON.stringify(stored) !== JSON.stringify(tidied[name]))
      .map(([name]) => (name in tidied ? set(tidied[name], [name]) : unset([name])))
  }, [schemaType, value])
  if (patches.length === 0) return null
  const button = (
    <SmallButton disabled={readOnly} onClick={() => onChange(patches)} text={text('author.tidy')} />
  )
  return <Notice action={button} title={text('author.untidy')} tone="caution" />
}
