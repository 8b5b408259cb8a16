import {getPublishedId} from '@sanity/client/csm'
import {type ReactNode, useMemo, useState} from 'react'

import type {ContentDocument} from '../../engine/content/document'
import {fingerprintOf} from '../../engine/content/fingerprint'
import {nameOf} from '../../engine/content/title'
import {isMeant, needs, type Part} from '../../engine/questions/parts'
import {refusal, type Refusal} from '../../engine/refusal'
import type {Situation, Subject} from '../../engine/situation'
import {Notice} from '../../react/Notice'
import {Hint} from '../../react/small'
import {handleOf} from '../../store/documents/subject'
import {judge, publish, type Publisher} from '../../store/publishing/publish'
import {type Unready, WorkflowPublishError} from '../../store/publishing/unready'
import {wordFailure, wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {PartCard, PartList} from '../review/PartCard'
import {PART_STRINGS} from '../review/partStrings'
import {REVIEW_STRINGS} from '../review/strings'
import {fetchPartsIn} from '../review/useParts'
import {Feed, load, useFeed} from '../workspace/feed'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import {StudioDialog} from './dialogs'
import {useAttempt} from './useAttempt'
import {usePublisher} from './useSend'
import {useTicks} from './useTicks'

const STRINGS = {...REVIEW_STRINGS, ...PART_STRINGS}

const NONE: readonly Unready[] = []

const idOf = ({document}: Subject): string => getPublishedId(document._id)

/** Says which of a page's parts are ready, and puts the page live with those that are ticked. */
export default function PublishPartsDialog(props: {
  page: Situation
  onClose: () => void
}): ReactNode {
  const text = useText(STRINGS)
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const actor = useActor()
  const publisherOf = usePublisher()
  // After a refusal, everything is read and shown again.
  const [asked, setAsked] = useState({page: props.page, refused: NONE})
  const {page, refused} = asked
  const {busy, error, attempt} = useAttempt()
  const choiceOf = useTicks((part) => isMeant('publish', part, page, actor))
  const judged = useFeed(
    useMemo(() => {
      const read = async (): Promise<{parts: Part[]; unready: Unready[]}> => {
        const parts = await fetchPartsIn(workspace, asked.page.document)
        const all = [asked.page, ...parts].map(handleOf)
        return {parts, ...(await judge(workspace.backend, all, publisherOf(all)))}
      }
      return new Feed(load(read), 0)
    }, [asked, publisherOf, workspace]),
  )

  const {parts = [], unready = []} = judged.value ?? {}
  const ticked = parts.filter((part) => choiceOf(part).isTicked)
  const going = [page, ...ticked]
  const unreadyOf = (subject: Subject): Unready | undefined =>
    unready.find(({documentId}) => documentId === idOf(subject))
  const word = ({title, refusals}: Unready): string =>
    text('parts.not-ready', {title, why: wordRefusals(translate, refusals)})
  const leftOut = parts.filter((part) => !ticked.includes(part))
  const objections = going.flatMap((subject) => {
    const own = unreadyOf(subject)
    const missing = leftOut.filter((part) => needs(subject.document, part))
    const title = nameOf(subject.document)
    return [
      ...(own ? [word(own)] : []),
      ...missing.map(({document}) => text('parts.needed', {title, part: nameOf(document)})),
    ]
  })

  const confirm = (): void =>
    attempt(async () => {
      const handles = [handleOf(page), ...ticked.map(handleOf)] as const
      try {
        await publish(workspace.backend, handles, asShown(going, publisherOf(handles)))
        props.onClose()
      } catch (failure) {
        if (!(failure instanceof WorkflowPublishError)) throw failure
        setAsked({page: props.page, refused: failure.documents})
      }
    })

  return (
    <StudioDialog
      busy={busy}
      confirm={{
        label: text('parts.publish-confirm', {count: going.length}),
        disabled: !judged.value || objections.length > 0,
        onClick: confirm,
      }}
      error={judged.state === 'failed' ? wordFailure(translate, judged.error) : error}
      onCancel={props.onClose}
      title={text('parts.publish')}
    >
      {judged.state === 'loading' && <Hint>{text('changes.loading')}</Hint>}
      {judged.value && parts.length === 0 && <Hint>{text('parts.none')}</Hint>}
      {parts.length > 0 && (
        <PartList hint={text('parts.publish-hint')}>
          {parts.map((part) => (
            <PartCard
              choice={choiceOf(part)}
              key={part.document._id}
              objection={
                ticked.includes(part)
                  ? undefined
                  : wordRefusals(translate, unreadyOf(part)?.refusals ?? [])
              }
              part={part}
              showsChanges={part.lookup.state === 'none'}
            />
          ))}
        </PartList>
      )}
      {[...new Set([...refused.map(word), ...objections])].map((objection) => (
        <Notice key={objection} title={objection} tone="caution" />
      ))}
    </StudioDialog>
  )
}

/** A part with no workflow has no gate but the eyes of whoever publishes it. */
function asShown(shown: readonly Subject[], publisher: Publisher): Publisher {
  const isShown = (document: ContentDocument): boolean =>
    shown.some(
      (one) =>
        one.document._id === document._id &&
        fingerprintOf(one.document, []) === fingerprintOf(document, []),
    )
  const vet = async (subject: Subject): Promise<Refusal[]> =>
    isShown(subject.document)
      ? ((await publisher.vet?.(subject)) ?? [])
      : [refusal('changed-meanwhile', {})]
  return {...publisher, vet}
}
