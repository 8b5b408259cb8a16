import {getPublishedId} from '@sanity/client/csm'
import {Stack} from '@sanity/ui'
import {type ReactNode, useMemo, useState} from 'react'

import {titleOf} from '../../engine/content/title'
import {readEntries} from '../../engine/trail/entry'
import {hasEntry, readTrail} from '../../engine/trail/trail'
import {Notice} from '../../react/Notice'
import {Hint} from '../../react/small'
import {QUERY_LAG_MS} from '../../store/api/lag'
import {isTrailEntry} from '../../store/record/record'
import {useCopy} from '../commands/useDocumentLookup'
import {PANE_STRINGS} from '../document/strings'
import {usePaneIfAny} from '../document/usePaneIfAny'
import {wordFailure} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {useFeed} from '../workspace/feed'
import {useLasting} from '../workspace/useLasting'
import {usePluginWorkspace} from '../workspace/workspace'
import {Entries, PAGE} from './Entries'
import {ExportButtons} from './export/ExportButtons'
import {InspectorFrame} from './InspectorFrame'
import {AUDIT_STRINGS} from './strings'
import {useStory} from './useStory'
import {Verified} from './Verified'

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
  const pane = usePaneIfAny()
  const shown = pane && getPublishedId(pane.documentId) === id ? pane.value : undefined
  const copy = useCopy({documentId: shown?._id ?? documentId, documentType})
  const document = shown ?? copy.value?.document
  const statuses = document?.statuses

  const trail = useMemo(() => readTrail({_id: id, statuses}).entries, [id, statuses])
  const workflowId = trail.at(-1)?.workflowId
  const {definitions} = usePluginWorkspace()
  const known = useFeed(workflowId ? definitions : undefined).value?.all
  const workflow = known?.find((definition) => definition.workflow?.id === workflowId)?.workflow
  const hasForeign = useMemo(() => readEntries(statuses).length > trail.length, [trail, statuses])
  const subject = document && {document, live: copy.value?.live}
  const [count, setCount] = useState(PAGE)
  const {entries, hasOlder, fetchAll, versions, record, history} = useStory(
    id,
    documentType,
    subject,
    workflow ?? undefined,
    // A page ahead, so that older entries are there when they are asked for.
    count + PAGE,
  )
  const last = entries.findLast(({copy}) => copy === document?._id)
  const isReplaced = last && !last.late && isTrailEntry(last) && !hasEntry(document, last)
  const wasReplaced = useLasting(Boolean(isReplaced), QUERY_LAG_MS)
  const translate = useTranslate()
  return (
    <InspectorFrame
      footer={
        entries.length > 0 && (
          <ExportButtons
            disabled={record.state === 'loading' || history.state === 'loading'}
            name={id}
            read={async function* () {
              yield [{id, title: titleOf(document), entries: await fetchAll()}]
            }}
          />
        )
      }
      onClose={onClose}
      title={title}
    >
      <Stack gap={5}>
        {record.state === 'failed' && (
          <Notice title={wordFailure(translate, record.error)} tone="critical" />
        )}
        {workflow && document && <Verified document={document} versions={versions} />}
        {wasReplaced && <Notice title={text('audit.replaced')} tone="caution" />}
        {(shown || copy.state === 'ready') && (
          <Entries entries={entries} onOlder={hasOlder ? setCount : undefined} />
        )}
        {history.state === 'failed' && <Hint>{text('audit.no-history')}</Hint>}
        {hasForeign && <Hint>{text('audit.foreign')}</Hint>}
      </Stack>
    </InspectorFrame>
  )
}
