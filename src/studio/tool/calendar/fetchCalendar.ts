import {getVersionFromId} from '@sanity/client/csm'

import type {ContentDocument} from '../../../engine/content/document'
import type {Workflow} from '../../../engine/definition/workflow'
import {approvalDependsOnContent, isApproved} from '../../../engine/questions/approved'
import type {Day} from '../../../engine/time/days'
import {urgencyOf} from '../../../engine/time/workingDays'
import {type Card, cardFields, cardOf} from '../card'
import type {Window} from '../board/fetchBoard'
import {withContent} from '../withContent'
import {
  byImportance,
  type CalendarQuery,
  fetchMarks,
  type Kind,
  type Mark,
  OPTIONS,
  type Tally,
} from './fetchMarks'
import {type DatedRelease, hasOwnEntry} from './releases'

/** A document on a day. */
export interface Item {
  readonly key: string
  readonly kind: Kind
  readonly day: Day
  readonly card: Card
  /** It is scheduled or nearly due, and not yet approved. */
  readonly warns: boolean
  readonly release?: DatedRelease
}

export interface CalendarDay extends Tally {
  readonly day: Day
  /** Those of the day's `count` that were asked for. */
  readonly items: readonly Item[]
  readonly releases: readonly (DatedRelease & Tally)[]
}

type Found = Mark & {readonly day: Day; readonly workflow: Workflow}

/** One request for each workflow, and one for the cards in each day's window. */
export async function fetchCalendar(
  query: CalendarQuery,
  [start, end]: Window,
): Promise<CalendarDay[]> {
  const answers = await Promise.all(
    query.workflows.map(async (workflow) => ({
      workflow,
      ...(await fetchMarks(query, workflow, end)),
    })),
  )
  const shown = query.days.flatMap((day, at) =>
    answers
      .flatMap(
        ({workflow, days}) => days[at]?.first.map((mark) => ({...mark, day, workflow})) ?? [],
      )
      .sort(byImportance)
      .slice(start, end),
  )
  const fetched = await fetchItems(query, shown)
  // GROQ knows only the stage. The engine also warns of what has changed since its approval.
  const changed = fetched.filter(({item, mark}) => item.warns && !mark.warns).map(({item}) => item)
  const releases = query.releases.filter(hasOwnEntry).map((release, at) => ({
    ...release,
    ...total(
      answers.map((answer) => answer.releases[at]),
      changed.filter((item) => item.release === release),
    ),
  }))
  return query.days.map((day, at) => ({
    day,
    ...total(
      answers.map((answer) => answer.days[at]),
      changed.filter((item) => item.day === day),
    ),
    items: fetched.map(({item}) => item).filter((item) => item.day === day),
    releases: releases.filter((release) => release.day === day),
  }))
}

async function fetchItems(
  {workspace, releases}: CalendarQuery,
  marks: readonly Found[],
): Promise<{mark: Found; item: Item}[]> {
  if (marks.length === 0) return []
  const documents = await workspace.client.fetch<ContentDocument[]>(
    `*[_id in $ids]{${cardFields({readsRound: false})}}`,
    {ids: [...new Set(marks.map(({copyId}) => copyId))]},
    OPTIONS,
  )
  const copies = new Map(documents.map((document) => [document._id, document]))
  // A copy that was published between the two requests is gone, and the listener is about to say so.
  const found = marks.flatMap((mark) => {
    const document = copies.get(mark.copyId)
    return document ? {mark, card: cardOf(mark.workflow, document)} : []
  })
  const pressing = found.filter(({mark}) => isPressing(mark)).map(({card}) => card)
  const filled = await withContent(workspace, pressing, approvalDependsOnContent)
  return found.map(({mark, card}) => {
    const {kind, day, copyId} = mark
    const isVersion = kind === 'publish' || kind === 'unpublish'
    return {
      mark,
      item: {
        key: `${kind} ${copyId}`,
        kind,
        day,
        card,
        warns: isPressing(mark) && !isApproved(filled(card).situation),
        release: releases.find(({name}) => isVersion && name === getVersionFromId(copyId)),
      },
    }
  })
}

function isPressing({kind, workflow, day}: Found): boolean {
  return (
    kind === 'publish' || (kind === 'deadline' && urgencyOf(workflow, day, Date.now()) !== 'later')
  )
}

function total(tallies: readonly (Tally | undefined)[], alsoWarned: readonly Item[]): Tally {
  return tallies.reduce<Tally>(
    (sum, {count, warnings} = {count: 0, warnings: 0}) => ({
      count: sum.count + count,
      warnings: sum.warnings + warnings,
    }),
    {count: 0, warnings: alsoWarned.length},
  )
}
