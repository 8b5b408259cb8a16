import {Flex} from '@sanity/ui'
import {type ReactNode, useMemo, useState} from 'react'
import {startWith, Subject, switchMap, take, timer} from 'rxjs'

import type {Workflow} from '../../../engine/definition/workflow'
import {textOf} from '../../../engine/json'
import {Notice} from '../../../react/Notice'
import {slugChoice, SmallButton, SmallSelect} from '../../../react/small'
import {QUERY_LAG_MS} from '../../../store/api/lag'
import {BulkDialog, type BulkJob} from '../../commands/BulkDialog'
import {wordFailure} from '../../i18n/refusals'
import {useText, useTranslate} from '../../i18n/translate'
import {Feed, load, useFeed} from '../../workspace/feed'
import {usePluginWorkspace} from '../../workspace/workspace'
import {fetchStranded, type Occupant} from './occupants'
import {AUTHORING_STRINGS} from './strings'

/** Offers to move the documents of each removed stage together, through the usual gates. */
export function Stranded({workflow}: {workflow: Workflow}): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const translate = useTranslate()
  const {client} = usePluginWorkspace()
  const [recounts] = useState(() => new Subject<void>())
  const [job, setJob] = useState<BulkJob>()
  const feed = useMemo(() => {
    // A query may not show the last move yet.
    const counts = recounts.pipe(
      switchMap(() => timer(0, QUERY_LAG_MS).pipe(take(2))),
      startWith(null),
      switchMap(() => load(() => fetchStranded(client, workflow))),
    )
    return new Feed(counts, 0)
  }, [client, recounts, workflow])
  const stranded = useFeed(feed)
  if (stranded.state === 'failed') {
    const failure = wordFailure(translate, stranded.error)
    return <Notice title={text('author.stranded-failed', {failure})} tone="caution" />
  }

  const documents = stranded.value ?? []
  const move = (slug: string, group: readonly Occupant[], to: string): void =>
    setJob({
      title: text('author.move'),
      command: {type: 'move', to, reason: text('author.stranded-reason', {slug})},
      items: group.map(({_id, _type, title}) => ({
        documentId: _id,
        documentType: _type,
        title: textOf(title) ?? _id,
      })),
    })
  return (
    <>
      {[...new Set(documents.map(({status}) => status))].map((slug) => {
        const group = documents.filter(({status}) => status === slug)
        return (
          <Notice
            action={<Destination onMove={(to) => move(slug, group, to)} workflow={workflow} />}
            key={slug}
            title={text('author.stranded', {slug, count: group.length})}
            tone="caution"
          />
        )
      })}
      {job && (
        <BulkDialog
          job={job}
          onClose={() => {
            setJob(undefined)
            recounts.next()
          }}
        />
      )}
    </>
  )
}

function Destination({
  workflow,
  onMove,
}: {
  workflow: Workflow
  onMove: (slug: string) => void
}): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const [to, setTo] = useState(workflow.stages[0].slug)
  return (
    <Flex gap={2}>
      <SmallSelect
        aria-label={text('author.move-stranded')}
        choices={workflow.stages.map(slugChoice)}
        onChange={setTo}
        value={to}
      />
      <SmallButton onClick={() => onMove(to)} text={text('author.move')} />
    </Flex>
  )
}
