import {getPublishedId, getVersionFromId} from '@sanity/client/csm'
import {Icon} from '@sanity/icons'
import {Box, Button, Card, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useContext, useMemo} from 'react'

import {titleOf} from '../../engine/content/document'
import {readEntries} from '../../engine/trail/entry'
import {readTrail} from '../../engine/trail/trail'
import {Hint} from '../../react/small'
import {editedCopy} from '../commands/editedCopy'
import {PANE_STRINGS} from '../document/strings'
import {useText} from '../i18n/translate'
import {DocumentPaneContext, useEditState} from '../unstable'
import {useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'
import {Entries} from './Entries'
import {ExportButtons} from './export/ExportButtons'
import {AUDIT_STRINGS} from './strings'

const STRINGS = {...PANE_STRINGS, ...AUDIT_STRINGS}

export interface WorkflowAuditInspectorProps {
  /** A published, draft or version id. */
  documentId: string
  documentType: string
  title?: string
  /** Without it there is no close button. */
  onClose?: () => void
}

export default function AuditTrail(props: WorkflowAuditInspectorProps): ReactNode {
  const {documentId, documentType, onClose} = props
  const text = useText(STRINGS)
  const {title = text('audit.title')} = props
  const id = getPublishedId(documentId)
  const pane = useContext(DocumentPaneContext)
  const shown = pane && getPublishedId(pane.documentId) === id ? pane.value : undefined
  const state = useEditState(
    id,
    documentType,
    'default',
    getVersionFromId(shown?._id ?? documentId),
  )
  const document = shown ?? editedCopy(state)?.document
  const statuses = document?.statuses

  const {entries} = useMemo(() => readTrail({_id: id, statuses}), [id, statuses])
  const workflowId = entries.at(-1)?.workflowId
  const {definitions} = usePluginWorkspace()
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
          {hasForeign && <Hint>{text('audit.foreign')}</Hint>}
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
