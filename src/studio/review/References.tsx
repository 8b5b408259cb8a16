import {Badge, Box, Card, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'
import {IntentLink} from 'sanity/router'

import {type ContentDocument, titleOf} from '../../engine/content/document'
import {contentOf} from '../../engine/content/fingerprint'
import {referencesIn} from '../../engine/content/references'
import {Notice} from '../../react/Notice'
import {fetchReferenced} from '../../store/fetchReferenced'
import {wordFailure} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {Feed, load, useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'
import {REVIEW_STRINGS} from './strings'

export function References({document}: {document: ContentDocument}): ReactNode {
  const text = useText(REVIEW_STRINGS)
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const ids = referencesIn(contentOf(document, [])).join()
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
                      {titleOf(other) ?? id}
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
