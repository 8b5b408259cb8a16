import {definitionsFor} from '../engine/definition/vocabulary'
import {byPrecedence, placesOf, type Stage, type Workflow} from '../engine/definition/workflow'
import type {Definitions} from '../engine/lookUp'
import {EVENTS, isEvent} from '../engine/trail/events'

/**
 * Where documents are, asked in GROQ, so that lists and counts need not fetch them. It follows
 * `lookUp` and `positionOf`, which have the last word whenever anyone acts.
 */
export interface Placement {
  /** A filter for the documents that follow the workflow. It looks at no other document. */
  readonly follows: string
  /** An expression for the key of the place that a document is in. Null when it is stranded. */
  readonly placeKey: string
  /** A filter for those that are live, with no draft, and not on their way anywhere. */
  readonly isPublished: string
  /**
   * An expression for the work in progress, for a `raw` query: the copy that a perspective would
   * show of each document, under its published id. Its cost does not grow with what is published.
   */
  readonly work: string
  /** A filter for all of the workflow's live copies, for a `raw` query. */
  readonly archive: string
  readonly params: Readonly<Record<string, unknown>>
}

const LAST = 'statuses[-1]'
export const IS_DRAFT = '_id in path("drafts.**")'
export const IS_VERSION = '_id in path("versions.**")'
/** The opposite of `lookalikeOf`. */
export const IS_NO_LOOKALIKE =
  '(!defined(_system.variant) && !defined(_system.variants) && !string::startsWith(_id, "versions.agent-"))'
const idFrom = (segment: number): string =>
  `array::join(string::split(_id, ".")[${segment}..-1], ".")`
export const PUBLISHED_ID = `select(${IS_DRAFT} => ${idFrom(1)}, ${IS_VERSION} => ${idFrom(2)}, _id)`

// Listeners and raw queries see a draft's own id, and perspectives its published one.
const IS_COPIED = `(defined(${LAST}.documentId) && !(_id in [${LAST}.documentId, "drafts." + ${LAST}.documentId]) && !(${IS_VERSION}))`
const IS_LIVE = `(coalesce(_originalId, _id) == _id && !(${IS_VERSION}) && !(${IS_DRAFT}))`

const ARRIVALS = Object.keys(EVENTS).filter((name) => isEvent(name) && EVENTS[name].arrives)
export const IS_ARRIVAL = `(!defined(event) || event in ${JSON.stringify(ARRIVALS)})`

/** An expression for when a document came to where it is. */
export const ARRIVED_AT = `coalesce(statuses[${IS_ARRIVAL}][-1].completedAt, _createdAt)`

/** An expression for who submitted in this round, or in the one that a request for changes ended. */
export const SUBMITTERS = `statuses[submits == true && coalesce(round >= ^.${LAST}.round - 1, true)].completedBy.userId`

/** An expression for the document with an id. Unlike a subquery, it is one look-up on any backend. */
export function documentAt(id: string): string {
  return `({"_ref": ${id}})->`
}

/** `bundles` is a perspective: releases and `drafts`, of which the first that has a copy shows it. */
export function placementOf(
  definitions: Definitions,
  workflow: Workflow,
  bundles: readonly string[] = ['drafts'],
): Placement {
  const ends = placesOf(workflow).filter(({publishable}) => publishable)
  const siblings = definitionsFor(definitions.all, workflow.documentType).flatMap(
    (definition) => definition.workflow ?? [],
  )
  const rivals = siblings.filter((other) => byPrecedence(other, workflow) < 0)
  const holds = (candidate: Workflow): string => filterOf(definitions, candidate)
  const isSelected = [holds(workflow), ...rivals.map((rival) => `!${holds(rival)}`)].join(' && ')
  const isAlone = siblings.length === 1 && workflow.filter === undefined

  const {placeKey, params} = placesQuery(workflow)
  const isOurs = `${LAST}.workflowId == $workflow && !${IS_COPIED}`
  const isUnderWay = `${LAST}.workflowId in $siblings && !${IS_COPIED} && !((${LAST}.workflowId + " " + ${LAST}.stageKey) in $ends)`
  const isLeaving = `!${IS_LIVE} && !(${siblings.map(holds).join(' || ')})`
  const follows = (leavesThisOne: string): string =>
    isAlone
      ? '_type == $type'
      : `_type == $type && select(
          ${isUnderWay} => ${isOurs},
          ${isLeaving} => ${workflow.reviewEdits} && ${leavesThisOne},
          ${isSelected}
        )`
  const isPublished = `(${IS_LIVE} && (!defined(status) || ${placeKey} in $publishable))`
  const leavesLive = `coalesce(${documentAt('_id')}{"is": ${isSelected}}.is, ${isOurs})`

  return {
    // Where the live copy is out of sight, a draft is taken to be leaving its trail's workflow.
    follows: follows(isOurs),
    placeKey,
    isPublished,
    work: `(${shownCopies(bundles)})[${follows(leavesLive)} && !${isPublished}]`,
    archive: `_type == $type && !(${IS_DRAFT}) && !(${IS_VERSION}) && (${isSelected})`,
    params: {
      ...params,
      siblings: siblings.map(({id}) => id),
      ends: siblings.flatMap(({id, stages}) =>
        stages.filter(({publishable}) => publishable).map(({key}) => `${id} ${key}`),
      ),
      publishable: ends.map(({key}) => key),
      finished: ends.map(({slug}) => slug),
      prefixes: bundles.map((bundle) => (bundle === 'drafts' ? 'drafts.' : `versions.${bundle}.`)),
    },
  }
}

/** A filter that indexes can serve, for every copy that may be work in progress. It takes `$finished`. */
export const MAY_BE_WORK = `(${IS_DRAFT} || ${IS_VERSION} || (defined(status) && !(status in $finished)))`

function shownCopies(bundles: readonly string[]): string {
  const ids = [...bundles.map((_, at) => `$prefixes[${at}] + _id`), '_id']
  const isShown = ids.map((id, at) =>
    [
      `_originalId == ${id}`,
      ...ids.slice(0, at).map((above) => `!defined(${documentAt(above)}_id)`),
    ].join(' && '),
  )
  return `(*[_type == $type && ${MAY_BE_WORK} && _system.delete != true && ${IS_NO_LOOKALIKE}]
    {..., "_id": ${PUBLISHED_ID}, "_originalId": _id})[${isShown.join(' || ')}]`
}

/** `positionOf`, in GROQ. */
export function placesQuery(workflow: Workflow): Pick<Placement, 'placeKey' | 'params'> {
  const places = placesOf(workflow)
  const byStatus = places.map((_, at) => `status == $slugs[${at}] => $keys[${at}]`).join()
  const isEither = ({index}: Stage): string =>
    `status == $slugs[${index}] || ${LAST}.stageKey == $keys[${index}] => $keys[${index}]`
  const count = workflow.stages.length
  return {
    placeKey: `select(
      !defined(status) || status == "" || coalesce(${LAST}.workflowId, $workflow) != $workflow || ${IS_COPIED} => $keys[0],
      ${LAST}.statusSlug == status && ${LAST}.stageKey in $keys => ${LAST}.stageKey,
      ${LAST}.statusSlug == status || !defined(${LAST}.event) => select(${byStatus}),
      status in $slugs[0...${count}] && ${LAST}.stageKey in $keys[0...${count}] => select(${workflow.stages.map(isEither).join()})
    )`,
    params: {
      type: workflow.documentType,
      workflow: workflow.id,
      keys: places.map(({key}) => key),
      slugs: places.map(({slug}) => slug),
    },
  }
}

/**
 * A filter is GROQ, so it cannot be a parameter. It is only let into a query once it has been
 * evaluated as one whole expression about one document, and the line breaks end any comment in it.
 */
function filterOf({evaluate}: Definitions, {filter, documentType}: Workflow): string {
  if (filter === undefined) return 'true'
  const isSound = evaluate({_id: 'probe', _type: documentType})?.has(filter)
  return isSound ? `((\n${filter}\n) == true)` : 'false'
}
