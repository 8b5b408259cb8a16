import type {ObjectSchemaType} from 'sanity'

import {type ContentDocument, WORKFLOW_FIELDS} from '../../../engine/content/document'
import {narrowedTo, type Place, placesOf, type Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {overdueBefore} from '../../../engine/time/workingDays'
import {ARRIVED_AT, DEADLINE, type Placement, placementOf} from '../../../store/documents/placement'
import {documentTypesOf} from '../../workspace/scope'
import type {PluginWorkspace} from '../../workspace/workspace'
import {type Card, cardFields, cardOf, hasRoundFacts, taskFactsFor} from '../card'
import type {Filters} from '../useToolState'
import {withContent} from '../withContent'

export interface BoardQuery {
  readonly workspace: PluginWorkspace
  readonly definitions: Definitions
  readonly workflow: Workflow
  readonly filters: Filters
  /** The perspective: releases and `drafts`, the uppermost first. */
  readonly bundles: readonly string[]
}

/** The cards of a column that are in view: from `start`, up to but not including `end`. */
export type Window = readonly [start: number, end: number]

export interface Column {
  readonly key: string
  /** Absent in the columns of stranded and of published documents. */
  readonly place?: Place
  /** The published documents are counted only while their column is open. */
  readonly count?: number
  /** The position in the column of the first of `cards`. */
  readonly start: number
  readonly cards: readonly Card[]
}

export const STRANDED = ''
/** No key of a stage has a space. */
export const PUBLISHED = ' published'

const OPTIONS = {perspective: 'raw', tag: 'workflows.board'} as const

interface Listing {
  readonly count: number
  readonly cards: ContentDocument[]
}

/** The counts and the cards in view. All work in progress comes in one request, and so from one moment. */
export async function fetchBoard(
  query: BoardQuery,
  windowOf: (key: string) => Window,
): Promise<Column[]> {
  const {workspace, workflow} = query
  const {work, placeKey, params} = selection(query)
  const places = [...placesOf(workflow), undefined]
  const keys = [...places.map((place) => place?.key ?? STRANDED), PUBLISHED]
  const columns = places.map((place, at) => {
    const [start, end] = windowOf(place?.key ?? STRANDED)
    const members = `all[${place ? `at == $keys[${at}]` : '!defined(at)'}]`
    const fields = cardFields({readsRound: hasRoundFacts(place)})
    // "none" sorts after every date, and the id settles the order of cards that arrived together.
    const cards = `(${members} | order(deadline asc, since desc, _ref asc))[${start}...${end}]{...@->{${fields}}}`
    return `{"count": count(${members}), "cards": ${end > start ? cards : '[]'}}`
  })
  const [inProgress, published] = await Promise.all([
    workspace.client.fetch<Listing[]>(
      `{"all": ${work}{"_ref": _originalId, "at": ${placeKey}, "deadline": coalesce(${DEADLINE}, "none"), "since": ${ARRIVED_AT}}}{"columns": [${columns.join()}]}.columns`,
      params,
      OPTIONS,
    ),
    fetchPublished(query, windowOf(PUBLISHED)),
  ])
  const listings = [...inProgress, published]
  const cards = listings.map(
    (listing) => listing?.cards.map((document) => cardOf(workflow, document)) ?? [],
  )
  const [filled, withTasks] = await Promise.all([
    withContent(workspace, cards.flat()),
    taskFactsFor(workspace.tasks, cards.flat()),
  ])
  return keys.map((key, at) => ({
    key,
    place: places[at],
    count: listings[at]?.count,
    start: windowOf(key)[0],
    cards: cards[at]?.map(filled).map(withTasks) ?? [],
  }))
}

/** The live pages with no work on them, which cost nothing until someone asks to see them. */
async function fetchPublished(
  query: BoardQuery,
  [start, end]: Window,
): Promise<Listing | undefined> {
  if (end === start) return undefined
  const {client} = query.workspace
  const {allWork, archive, params} = selection(query)
  const busy = await client.fetch<string[]>(`${allWork}._id`, params, OPTIONS)
  const pages = `*[${archive} && !(_id in $busy)]`
  return client.fetch(
    `{"count": count(${pages}), "cards": ${pages} | order(_updatedAt desc, _id asc) [${start}...${end}]{${cardFields({readsRound: false})}}}`,
    {...params, busy},
    OPTIONS,
  )
}

/** All of a column's cards, in view or not. */
export async function fetchColumn(query: BoardQuery, {place}: Column): Promise<Card[]> {
  const {work, placeKey, params} = selection(query)
  const documents = await query.workspace.client.fetch<ContentDocument[]>(
    `${work}[${placeKey} == $key] | order(_id) {${cardFields({readsRound: false})}}`,
    {...params, key: place?.key ?? null},
    OPTIONS,
  )
  return documents.map((document) => cardOf(query.workflow, document))
}

/** The workflow's placement, narrowed by the board's filters. */
function selection({
  workspace,
  definitions,
  workflow,
  filters,
  bundles,
}: BoardQuery): Placement & {allWork: string} {
  // A bookmark may name a type that the workflow has since lost.
  const only = workflow.types.find((type) => type === filters.type)
  const shown = narrowedTo(workflow, (type) => type === (only ?? type))
  const placement = placementOf(definitions, shown, bundles)
  const {work, archive, placeKey, params} = placement
  const {assignee, overdue, search = ''} = filters
  const terms = search
    .split(/\s+/)
    .filter(Boolean)
    .map((term) => `${term}*`)
  const timed = workflow.stages.filter(({dueInDays}) => dueInDays !== undefined)
  const isLate = timed.map(
    ({index}, at) =>
      `(${placeKey} == $keys[${index}] && dateTime(${ARRIVED_AT}) < dateTime($cutoffs[${at}]))`,
  )
  const isWanted = [
    'true',
    assignee && '$assignee in assignments[].userId',
    terms.length > 0 && `[${searchedFields(documentTypesOf(workspace, shown.types))}] match $terms`,
  ]
    .filter(Boolean)
    .join(' && ')
  return {
    ...placement,
    allWork: work,
    work: `${work}[${isWanted} && (${overdue ? isLate.join(' || ') || 'false' : 'true'})]`,
    archive: `${archive} && ${isWanted} && ${!overdue}`,
    params: {
      ...params,
      terms,
      assignee: assignee ?? null,
      cutoffs: timed.map(({dueInDays = 0}) =>
        new Date(overdueBefore(workflow.workingDays, Date.now(), dueInDays)).toISOString(),
      ),
    },
  }
}

function searchedFields(types: readonly ObjectSchemaType[]): string {
  const fields = types
    .flatMap((type) => type.fields)
    .filter((field) => field.type.jsonType === 'string' && !WORKFLOW_FIELDS.includes(field.name))
    .map(({name}) => `@[${JSON.stringify(name)}]`)
  return [...new Set(fields)].join()
}
