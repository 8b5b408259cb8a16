import {IS_VARIANT} from '../../engine/content/document'
import {placesOf, type Stage, type Workflow} from '../../engine/definition/workflow'
import type {Definitions} from '../../engine/lookUp'
import {EVENTS, isEvent} from '../../engine/trail/events'
import {selectionOf} from './selection'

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
export const IS_NO_LOOKALIKE = `(!${IS_VARIANT} && !string::startsWith(_id, "versions.agent-"))`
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

/** An expression for whether the live copy has an entry of a draft or a version. */
export function isPublishedEntry(entry: string): string {
  // After `in`, a bracket would be read as the beginning of a range.
  const liveKeys = `coalesce(${documentAt(PUBLISHED_ID)}statuses[]._key, [])`
  return `coalesce(_originalId, _id) != ${PUBLISHED_ID} && ${entry}._key in ${liveKeys}`
}

const PLAN =
  'statuses[event in ["setDeadline", "start", "takeDown"] || takesDown == true || defined(earlier.deadline)][-1]'

/** `deadlineOf`, in GROQ, for work in progress. Null if there is none. */
export const DEADLINE = `select(
  !defined(coalesce(${PLAN}.deadline, ${PLAN}.earlier.deadline)) => null,
  ${isPublishedEntry(PLAN)} => null,
  coalesce(${PLAN}.deadline, ${PLAN}.earlier.deadline)
)`

/** An expression for the document with an id. Unlike a subquery, it is one look-up on any backend. */
export function documentAt(id: string): string {
  return `({"_ref": ${id}})->`
}

/** A `perspective` is releases and `drafts`, of which the first that has a copy shows it. With `all`, each version is work of its own. */
export function placementOf(
  definitions: Definitions,
  workflow: Workflow,
  perspective: readonly string[] | 'all' = ['drafts'],
): Placement {
  const bundles = perspective === 'all' ? ['drafts'] : perspective
  const ends = placesOf(workflow).filter(({publishable}) => publishable)
  const {siblings, isSelected, selectsAny} = selectionOf(definitions, workflow)
  const isAlone = siblings.length === 1 && workflow.filter === undefined

  const {placeKey, params} = placesQuery(workflow)
  const isOurs = `${LAST}.workflowId == $workflow && !${IS_COPIED}`
  const isUnderWay = `(${LAST}.workflowId + " " + _type) in $siblings && !${IS_COPIED} && !((${LAST}.workflowId + " " + ${LAST}.stageKey) in $ends)`
  const isLeaving = `!${IS_LIVE} && !${selectsAny}`
  const follows = (leavesThisOne: string): string =>
    isAlone
      ? '_type in $types'
      : `_type in $types && select(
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
    work: `(${shownCopies(bundles, perspective === 'all')})[${follows(leavesLive)} && !${isPublished}]`,
    archive: `_type in $types && !(${IS_DRAFT}) && !(${IS_VERSION}) && (${isSelected})`,
    params: {
      ...params,
      siblings: siblings.flatMap(({id, types}) => types.map((type) => `${id} ${type}`)),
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

function shownCopies(bundles: readonly string[], withVersions: boolean): string {
  const ids = [...bundles.map((_, at) => `$prefixes[${at}] + _id`), '_id']
  const isShown = ids.map((id, at) =>
    [
      `_originalId == ${id}`,
      ...ids.slice(0, at).map((above) => `!defined(${documentAt(above)}_id)`),
    ].join(' && '),
  )
  if (withVersions) isShown.push('_originalId in path("versions.**")')
  return `(*[_type in $types && ${MAY_BE_WORK} && _system.delete != true && ${IS_NO_LOOKALIKE}]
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
      types: workflow.types,
      workflow: workflow.id,
      keys: places.map(({key}) => key),
      slugs: places.map(({slug}) => slug),
    },
  }
}
