import {getPublishedId} from '@sanity/client/csm'
import {Badge, Box, Card, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'
import {IntentLink} from 'sanity/router'

import {type ContentDocument} from '../../engine/content/document'
import {nameOf} from '../../engine/content/title'
import type {Subject} from '../../engine/situation'
import {Notice} from '../../react/Notice'
import {referredToBy} from '../../store/parts/fetchParts'
import {fetchReferenced} from '../../store/situation/fetchReferenced'
import {wordFailure} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {Feed, load, useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'
import {REVIEW_STRINGS} from './strings'

interface ReferencesProps {
  document: ContentDocument
  apartFrom: readonly Subject[]
}

/** What a document refers to that is missing, or has its work elsewhere, such as outside its release. */
export function References({document, apartFrom}: ReferencesProps): ReactNode {
  const text = useText(REVIEW_STRINGS)
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const ids = referredToBy(document)
    .filter((id) => apartFrom.every((part) => getPublishedId(part.document._id) !== id))
    .join()
  const {_id} = document
  const referenced = useFeed(
    useMemo(
      () =>
        new Feed(
          load(() => fetchReferenced(workspace.backend, _id, ids.split(',').filter(Boolean))),
          0,
        ),
      [_id, ids, workspace],
    ),
  )
  if (referenced.state === 'failed')
    return <Notice title={wordFailure(translate, referenced.error)} tone="critical" />
  if (!referenced.value?.length) return null
  return (
    <Card borderTop paddingTop={4}>
      <Stack gap={3}>
        <Text as="h2" size={1} weight="medium">
          {text('changes.referenced')}
        </Text>
        <Stack as="ul" gap={3}>
          {referenced.value.map(({id, document: other, isLive, place}) => (
            <Flex align="center" as="li" gap={2} key={id} wrap="wrap">
              <Box flex={1}>
                <Text size={1}>
                  {other ? (
                    <IntentLink intent="edit" params={{id, type: other._type, mode: 'structure'}}>
                      {nameOf(other)}
                    </IntentLink>
                  ) : (
                    id
                  )}
                </Text>
              </Box>
              {place && <Badge paddingX={2}>{place.label}</Badge>}
              {!isLive && (
                <Badge paddingX={2} tone="caution">
                  {text(other ? 'changes.unpublished' : 'changes.missing')}
                </Badge>
              )}
            </Flex>
          ))}
        </Stack>
      </Stack>
    </Card>
  )
}
