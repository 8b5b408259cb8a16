import type {ClientPerspective} from '@sanity/client'
import type {ObjectSchemaType} from 'sanity'

import {type ContentDocument, WORKFLOW_FIELDS} from '../../../engine/content/document'
import {type Place, placesOf, type Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {DAY_MS} from '../../../engine/questions/deadline'
import {pagesOf} from '../../../store/paging'
import {ARRIVED_AT, placementOf} from '../../../store/placement'
import {documentTypeOf} from '../../workspace/scope'
import type {PluginWorkspace} from '../../workspace/workspace'
import {type Card, cardFields, cardOf, hasRoundFacts, taskFactsFor} from '../card'
import type {Filters} from '../useToolState'

export interface BoardQuery {
  readonly workspace: PluginWorkspace
  readonly definitions: Definitions
  readonly workflow: Workflow
  readonly filters: Filters
  readonly perspective: ClientPerspective
}

/** The cards of a column that are in view: from `start`, up to but not including `end`. */
export type Window = readonly [start: number, end: number]

export interface Column {
  readonly key: string
  /** Absent in the column of stranded documents. */
  readonly place?: Place
  readonly count: number
  /** The position in the column of the first of `cards`. */
  readonly start: number
  readonly cards: readonly Card[]
}

export const STRANDED = ''

/** Every column's count and the cards in view, in one request and so from one moment. */
export async function fetchBoard(
  query: BoardQuery,
  windowOf: (place: Place | undefined) => Window,
): Promise<Column[]> {
  const {workspace, workflow, perspective} = query
  const {filter, placeKey, params} = selection(query)
  const places = [...placesOf(workflow), undefined]
  const columns = places.map((place, at) => {
    const [start, end] = windowOf(place)
    const members = `all[${place ? `at == $keys[${at}]` : '!defined(at)'}]`
    const fields = cardFields({readsRound: hasRoundFacts(place)})
    // The id settles the order of cards that arrived together.
    const cards = `(${members} | order(since desc, _ref asc))[${start}...${end}]{...@->{${fields}}}`
    return `{"count": count(${members}), "cards": ${end > start ? cards : '[]'}}`
  })

  const answer = await workspace.client.fetch<{count: number; cards: ContentDocument[]}[]>(
    `{"all": *[${filter}]{"_ref": _id, "at": ${placeKey}, "since": ${ARRIVED_AT}}}{"columns": [${columns.join()}]}.columns`,
    params,
    {perspective, tag: 'workflows.board'},
  )
  const cards = answer.map((column) => column.cards.map((document) => cardOf(workflow, document)))
  const withTasks = await taskFactsFor(workspace.tasks, cards.flat())
  return places.map((place, at) => ({
    key: place?.key ?? STRANDED,
    place,
    count: answer[at]?.count ?? 0,
    start: windowOf(place)[0],
    cards: cards[at]?.map(withTasks) ?? [],
  }))
}

/** All of a column's cards, in view or not. */
export async function fetchColumn(query: BoardQuery, {place}: Column): Promise<Card[]> {
  const {workspace, workflow, perspective} = query
  const {filter, placeKey, params} = selection(query)
  const pages = pagesOf<ContentDocument>(workspace.client, {
    filter: `${filter} && ${placeKey} == $key`,
    fields: cardFields({readsRound: false}),
    params: {...params, key: place?.key ?? null},
    perspective,
  })
  const cards: Card[] = []
  for await (const page of pages) cards.push(...page.map((document) => cardOf(workflow, document)))
  return cards
}

function selection({workspace, definitions, workflow, filters}: BoardQuery): {
  filter: string
  placeKey: string
  params: Record<string, unknown>
} {
  const {governed, placeKey, settled, params} = placementOf(definitions, workflow)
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

  const conditions = [
    governed,
    assignee && '$assignee in assignments[].userId',
    terms.length > 0 &&
      `[${searchedFields(documentTypeOf(workspace, workflow.documentType))}] match $terms`,
    overdue && `(${isLate.join(' || ') || 'false'}) && !${settled}`,
  ]
  return {
    filter: conditions.filter(Boolean).join(' && '),
    placeKey,
    params: {
      ...params,
      terms,
      assignee: assignee ?? null,
      cutoffs: timed.map(({dueInDays = 0}) =>
        new Date(Date.now() - dueInDays * DAY_MS).toISOString(),
      ),
    },
  }
}

function searchedFields(type: ObjectSchemaType | undefined): string {
  return (type?.fields ?? [])
    .filter((field) => field.type.jsonType === 'string' && !WORKFLOW_FIELDS.includes(field.name))
    .map(({name}) => `@[${JSON.stringify(name)}]`)
    .join()
}
