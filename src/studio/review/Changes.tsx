import {Stack, Text} from '@sanity/ui'
import {type ComponentProps, type ReactNode, useMemo, useState} from 'react'

import type {ContentDocument} from '../../engine/content/document'
import {comparisonsFor} from '../../engine/questions/comparisons'
import type {Situation} from '../../engine/situation'
import type {TrailEntry} from '../../engine/trail/entry'
import {Notice} from '../../react/Notice'
import {Hint, SmallSelect} from '../../react/small'
import {fetchRevision} from '../../store/history/transactions'
import {titlesOf, wordFailure} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {useFormats} from '../i18n/useFormats'
import {Feed, load, useFeed} from '../workspace/feed'
import {documentTypeOf} from '../workspace/scope'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import Diff from './Diff'
import {PartCard, PartList} from './PartCard'
import {PART_STRINGS} from './partStrings'
import {References} from './References'
import {REVIEW_STRINGS} from './strings'
import {useParts} from './useParts'

/** What has changed in a document, field by field, and then in its parts. */
export default function Changes({
  situation,
  onlyLive,
}: {
  situation: Situation
  onlyLive?: boolean
}): ReactNode {
  const text = useText(REVIEW_STRINGS)
  const formats = useFormats()
  const comparisons = comparisonsFor(situation, useActor())
  const [chosen, choose] = useState<string>(onlyLive ? 'live' : comparisons[0].kind)
  const comparison = comparisons.find(({kind}) => kind === chosen) ?? comparisons[0]
  const hasChoice = comparisons.length > 1 && !onlyLive
  const choices = comparisons.map((one) => ({
    value: one.kind,
    title:
      one.kind === 'live'
        ? text('changes.live')
        : text(`changes.${one.kind}`, {time: formats.time(one.entry.completedAt)}),
  }))
  return (
    // It takes the focus so that the keyboard can scroll it.
    <Stack gap={4} tabIndex={0}>
      <Text as="h2" muted size={1}>
        {text(
          hasChoice ? 'changes.compare' : situation.live ? 'changes.against-live' : 'changes.new',
        )}
      </Text>
      {hasChoice && (
        <SmallSelect
          aria-label={text('changes.compare')}
          choices={choices}
          onChange={choose}
          value={comparison.kind}
        />
      )}
      {hasChoice && comparison.kind === 'live' && !situation.live && (
        <Hint>{text('changes.new')}</Hint>
      )}
      {comparison.kind === 'live' ? (
        <Diff before={situation.live} {...contentIn(situation)} />
      ) : (
        <SinceEntry {...comparison} situation={situation} />
      )}
      {!onlyLive && <Related document={situation.document} />}
    </Stack>
  )
}

function contentIn({document, workflow}: Situation): Omit<ComponentProps<typeof Diff>, 'before'> {
  return {document, ignoreFields: workflow.ignoreFields}
}

function Related({document}: {document: ContentDocument}): ReactNode {
  const text = useText(PART_STRINGS)
  const translate = useTranslate()
  const parts = useParts(document)
  if (parts.state === 'loading') return null
  const listed = parts.value ?? []
  return (
    <>
      {parts.state === 'failed' && (
        <Notice title={wordFailure(translate, parts.error)} tone="caution" />
      )}
      {listed.length > 0 && (
        <PartList hint={text('parts.explained')}>
          {listed.map((part) => (
            <PartCard key={part.document._id} part={part} showsChanges />
          ))}
        </PartList>
      )}
      <References apartFrom={listed} document={document} />
    </>
  )
}

function SinceEntry({
  situation,
  entry,
  changed,
}: {
  situation: Situation
  entry: TrailEntry
  changed: readonly string[]
}): ReactNode {
  const text = useText(REVIEW_STRINGS)
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const {judgedId, revision} = entry
  const then = useFeed(
    useMemo(() => {
      const read = async (): Promise<ContentDocument | undefined> =>
        judgedId && revision ? fetchRevision(workspace.client, judgedId, revision) : undefined
      return new Feed(load(read), 0)
    }, [judgedId, revision, workspace]),
  )
  if (changed.length === 0) return <Hint>{text('changes.none')}</Hint>
  if (then.state === 'loading') return <Hint>{text('changes.loading')}</Hint>
  if (then.value) return <Diff before={then.value} {...contentIn(situation)} />
  return (
    <Notice
      quote={then.state === 'failed' ? wordFailure(translate, then.error) : text('changes.expired')}
      title={text('changes.fields', {
        fields: titlesOf(documentTypeOf(workspace, situation.document._type), changed),
      })}
      tone="caution"
    />
  )
}
