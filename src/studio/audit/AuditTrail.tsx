import {Icon} from '@sanity/icons'
import {Box, Button, Card, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useContext, useMemo} from 'react'

import {publishedIdOf, releaseOf, titleOf} from '../../engine/document'
import {readEntries} from '../../engine/trail/entry'
import {readTrail} from '../../engine/trail/trail'
import {editedCopy} from '../commands/editedCopy'
import {PANE_STRINGS} from '../document/strings'
import {useText} from '../i18n/translate'
import {useFeed} from '../live/feed'
import {useLiveWorkspace} from '../live/workspace'
import {DocumentPaneContext, useEditState} from '../unstable'
import {Entries} from './Entries'
import {ExportButtons} from './export/ExportButtons'
import type {WorkflowAuditInspectorProps} from './props'
import {AUDIT_STRINGS} from './strings'

const STRINGS = {...PANE_STRINGS, ...AUDIT_STRINGS}

export default function AuditTrail(props: WorkflowAuditInspectorProps): ReactNode {
  const {documentId, documentType, onClose} = props
  const text = useText(STRINGS)
  const {title = text('audit.title')} = props
  const id = publishedIdOf(documentId)
  const pane = useContext(DocumentPaneContext)
  const shown = pane && publishedIdOf(pane.documentId) === id ? pane.value : undefined
  const state = useEditState(id, documentType, 'default', releaseOf(shown?._id ?? documentId))
  const document = shown ?? editedCopy(state)?.document
  const statuses = document?.statuses

  const {entries} = useMemo(() => readTrail({_id: id, statuses}), [id, statuses])
  const workflowId = entries.at(-1)?.workflowId
  const {definitions} = useLiveWorkspace()
  const known = useFeed(workflowId ? definitions : undefined).value?.all
  const workflow = known?.find((definition) => definition.workflow?.id === workflowId)?.workflow
  const hasForeign = useMemo(
    () => readEntries(statuses).length > entries.length,
    [entries, statuses],
  )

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
        <Stack gap={5}>
          {(shown || state.ready) && <Entries entries={entries} workflow={workflow ?? undefined} />}
          {hasForeign && (
            <Text muted size={1}>
              {text('audit.foreign')}
            </Text>
          )}
        </Stack>
      </Card>
      {entries.length > 0 && (
        <Card borderTop flex="none" padding={2}>
          <ExportButtons load={async () => [{id, title: titleOf(document), entries}]} name={id} />
        </Card>
      )}
    </Flex>
  )
}
