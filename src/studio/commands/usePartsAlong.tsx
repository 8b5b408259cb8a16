import {Card, Stack, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import type {Command} from '../../engine/commands/command'
import {nameOf} from '../../engine/content/title'
import {commandForPart, isMeant, purposeOf} from '../../engine/questions/parts'
import {nextStage} from '../../engine/route'
import {type Situation, slugOf} from '../../engine/situation'
import {Notice} from '../../react/Notice'
import {handleOf} from '../../store/documents/subject'
import {wordFailure, wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {LoadedDiff} from '../review/LoadedDiff'
import {PartCard, PartList} from '../review/PartCard'
import {PART_STRINGS} from '../review/partStrings'
import {useParts} from '../review/useParts'
import {useActor} from '../workspace/useActor'
import type {BulkItem} from './BulkDialog'
import {useTicks} from './useTicks'

/** The parts that a command on a page can take along. */
export interface PartsAlong {
  /** For the command's dialog. Absent if there is nothing to choose or to say. */
  readonly list?: ReactNode
  /** Those that are ticked, each with its own form of the page's command, and the content that was shown. */
  readonly itemsFor: (answered: Command) => BulkItem[]
}

const NO_PARTS: PartsAlong = {itemsFor: () => []}

/** Undefined until the parts are known. They are read once, at the click. */
export function usePartsAlong(page: Situation, command: Command): PartsAlong | undefined {
  const text = useText(PART_STRINGS)
  const translate = useTranslate()
  const actor = useActor()
  const [{purpose, document}] = useState(() => ({
    purpose: purposeOf(page, command, actor),
    document: page.document,
  }))
  const loaded = useParts(purpose && document)
  // Parts that arrive on a second try would be answered for unread.
  const [parts, setParts] = useState<typeof loaded>()
  if (!parts && loaded.state !== 'loading') setParts(loaded)
  const choiceOf = useTicks((part) => purpose !== undefined && isMeant(purpose, part, page, actor))

  if (!purpose) return NO_PARTS
  if (!parts) return undefined
  if (parts.state === 'failed') {
    const why = wordFailure(translate, parts.error)
    return {...NO_PARTS, list: <Notice quote={why} title={text('parts.failed')} tone="caution" />}
  }

  const rows = (parts.value ?? []).map((part) => {
    const {situation} = part.lookup
    const along = situation && commandForPart(purpose, situation, actor)
    const choice = along?.refusals.length === 0 ? choiceOf(part) : undefined
    return {part, situation, along, choice}
  })
  if (rows.every(({along}) => !along)) return NO_PARTS
  const goesTheSameWay = (part: Situation): boolean =>
    part.workflow.id === page.workflow.id &&
    slugOf(part) === slugOf(page) &&
    nextStage(part)?.slug === nextStage(page)?.slug
  const isReview = purpose === 'approve'
  return {
    itemsFor: (answered) =>
      rows.flatMap(({situation, along, choice}) =>
        situation && along && choice?.isTicked
          ? {
              ...handleOf(situation),
              title: nameOf(situation.document),
              seenSlug: slugOf(situation),
              seenFingerprint: along.vouches ? situation.fingerprint() : undefined,
              command: {...along.command, ...sharedOf(answered, goesTheSameWay(situation))},
            }
          : [],
      ),
    list: (
      <>
        {isReview && <PageChanges page={page} />}
        <PartList hint={text(`parts.${purpose}`)}>
          {rows.map(({part, along, choice}) => (
            <PartCard
              choice={choice}
              key={part.document._id}
              objection={along && wordRefusals(translate, along.refusals)}
              part={part}
              showsChanges={choice ? along?.vouches : isReview && part.lookup.state === 'none'}
            />
          ))}
        </PartList>
      </>
    ),
  }
}

/** What the person said for the page, and holds for a part too. Tasks and stages do only on the page's own way. */
function sharedOf(answered: Command, isSameWay: boolean): object {
  const names = ['reason', ...(isSameWay ? ['note', 'assignees'] : [])]
  if (isSameWay && answered.type === 'requestChanges') names.push('to')
  return Object.fromEntries(Object.entries(answered).filter(([name]) => names.includes(name)))
}

function PageChanges({page: {document, live, workflow}}: {page: Situation}): ReactNode {
  const title = useText(PART_STRINGS)('parts.page-changes', {title: nameOf(document)})
  return (
    <Stack aria-label={title} as="section" gap={3}>
      <Text as="h2" size={1} weight="medium">
        {title}
      </Text>
      <Card border padding={3} radius={2}>
        <LoadedDiff before={live} document={document} ignoreFields={workflow.ignoreFields} />
      </Card>
    </Stack>
  )
}
