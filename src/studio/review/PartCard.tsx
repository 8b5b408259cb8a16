import {getPublishedId} from '@sanity/client/csm'
import {Badge, Box, Card, Checkbox, Flex, Stack, Text} from '@sanity/ui'
import type {ReactNode} from 'react'
import {IntentLink} from 'sanity/router'

import {nameOf} from '../../engine/content/title'
import {textOf} from '../../engine/json'
import type {Part} from '../../engine/questions/parts'
import {Hint} from '../../react/small'
import {wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {documentTypeOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'
import {CommentsNote} from './CommentsNote'
import {LoadedDiff} from './LoadedDiff'
import {PART_STRINGS} from './partStrings'

interface PartCardProps {
  part: Part
  /** Without it, there is nothing to tick. */
  choice?: {readonly isTicked: boolean; readonly onToggle: () => void}
  /** Why it cannot go along. */
  objection?: string
  showsChanges?: boolean
}

/** One of a page's parts: what it is, where it stands, and what has changed in it. */
export function PartCard({part, choice, objection, showsChanges}: PartCardProps): ReactNode {
  const text = useText(PART_STRINGS)
  const translate = useTranslate()
  const {document, live, lookup, isTranslation} = part
  const {situation} = lookup
  const title = nameOf(document)
  const language = textOf(document.language)
  const type = documentTypeOf(usePluginWorkspace(), document._type)
  const kind = isTranslation
    ? text(language ? 'parts.translation-into' : 'parts.translation', {language: language ?? ''})
    : (type?.title ?? document._type)
  const note =
    objection ||
    (lookup.state === 'blocked' && wordRefusals(translate, [lookup.refusal])) ||
    (lookup.state === 'none' && text('parts.unreviewed-hint'))
  const name = (
    <Text size={1} style={{overflowWrap: 'anywhere'}} weight="medium">
      {title}
    </Text>
  )
  return (
    <Card aria-label={title} as="li" border padding={3} radius={2}>
      <Stack gap={3}>
        <Flex align="center" gap={2} wrap="wrap">
          <Box style={{flex: '1 1 160px'}}>
            {choice ? (
              <Flex align="center" as="label" gap={2}>
                <Checkbox checked={choice.isTicked} onChange={choice.onToggle} />
                <Box flex={1}>{name}</Box>
              </Flex>
            ) : (
              name
            )}
          </Box>
          <Flex align="center" gap={2} wrap="wrap">
            <Hint>{kind}</Hint>
            {!live && <Badge paddingX={2}>{text('parts.new')}</Badge>}
            {situation?.position.place && (
              <Badge paddingX={2} tone="primary">
                {situation.position.place.label}
              </Badge>
            )}
            {lookup.state === 'none' && (
              <Badge paddingX={2} tone="caution">
                {text('parts.unreviewed')}
              </Badge>
            )}
            <Text size={1}>
              <IntentLink
                aria-label={text('parts.open-named', {title})}
                intent="edit"
                params={{id: getPublishedId(document._id), type: document._type, mode: 'structure'}}
                target="_blank"
              >
                {text('parts.open')}
              </IntentLink>
            </Text>
          </Flex>
        </Flex>
        {note && <Hint>{note}</Hint>}
        {showsChanges && (
          <Card borderTop paddingTop={3}>
            <Stack gap={3}>
              <CommentsNote comments={situation?.facts.comments} isSmall />
              <LoadedDiff
                before={live}
                document={document}
                ignoreFields={situation?.workflow.ignoreFields}
              />
            </Stack>
          </Card>
        )}
      </Stack>
    </Card>
  )
}

export function PartList({hint, children}: {hint: string; children: ReactNode}): ReactNode {
  const title = useText(PART_STRINGS)('parts.title')
  return (
    <Stack aria-label={title} as="section" gap={3}>
      <Text as="h2" size={1} weight="medium">
        {title}
      </Text>
      <Hint>{hint}</Hint>
      <Stack as="ul" gap={2}>
        {children}
      </Stack>
    </Stack>
  )
}
