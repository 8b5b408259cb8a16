import {definitionsFor} from '../engine/definition/vocabulary'
import {byPrecedence, placesOf, type Workflow} from '../engine/definition/workflow'
import type {Definitions} from '../engine/lookUp'
import {EVENTS, isEvent} from '../engine/trail/events'

/**
 * Where documents are, asked in GROQ, so that lists and counts need not fetch them. It follows
 * `lookUp` and `positionOf`, which have the last word whenever anyone acts.
 */
export interface Placement {
  /** A filter for the documents that the workflow governs. */
  readonly governed: string
  /** An expression for the key of the place that a document is in. Null when it is stranded. */
  readonly placeKey: string
  /** A filter for those that are live, with no draft, and not on their way anywhere. */
  readonly settled: string
  readonly params: Readonly<Record<string, unknown>>
}

const LAST = 'statuses[-1]'
// Listeners and raw queries see a draft's own id, and perspectives its published one.
const IS_COPIED = `(defined(${LAST}.documentId) && !(_id in [${LAST}.documentId, "drafts." + ${LAST}.documentId]) && !(_id in path("versions.**")))`
const IS_LIVE =
  '(coalesce(_originalId, _id) == _id && !(_id in path("versions.**")) && !(_id in path("drafts.**")))'
const ARRIVALS = Object.keys(EVENTS).filter((name) => isEvent(name) && EVENTS[name].arrives)
export const IS_ARRIVAL = `(!defined(event) || event in ${JSON.stringify(ARRIVALS)})`
/** An expression for when a document came to where it is. */
export const ARRIVED_AT = `coalesce(statuses[${IS_ARRIVAL}][-1].completedAt, _createdAt)`

/** An expression for who submitted in this round, or in the one that a request for changes ended. */
export const SUBMITTERS = `statuses[submits == true && coalesce(round >= ^.${LAST}.round - 1, true)].completedBy.userId`

export function placementOf(definitions: Definitions, workflow: Workflow): Placement {
  const places = placesOf(workflow)
  const siblings = definitionsFor(definitions.all, workflow.documentType).flatMap(
    (definition) => definition.workflow ?? [],
  )
  const rivals = siblings.filter((other) => byPrecedence(other, workflow) < 0)
  const holds = (candidate: Workflow): string => filterOf(definitions, candidate)
  const isSelected = [holds(workflow), ...rivals.map((rival) => `!${holds(rival)}`)].join(' && ')
  const isAlone = siblings.length === 1 && workflow.filter === undefined
  const {placeKey, params} = placesQuery(workflow)

  const isRecorded = `${LAST}.workflowId in $siblings && !${IS_COPIED}`
  const isUnderWay = `${isRecorded} && !((${LAST}.workflowId + " " + ${LAST}.stageKey) in $ends)`
  // The live copy is out of sight here, so a draft is taken to be leaving its trail's workflow.
  const isLeaving = `${isRecorded} && !${IS_LIVE} && !(${siblings.map(holds).join(' || ')})`

  return {
    governed: isAlone
      ? '_type == $type'
      : `_type == $type && select(
          ${isUnderWay} => ${LAST}.workflowId == $workflow,
          ${isLeaving} => ${workflow.reviewEdits} && ${LAST}.workflowId == $workflow,
          ${isSelected}
        )`,
    placeKey,
    settled: `(${IS_LIVE} && (!defined(status) || ${placeKey} in $publishable))`,
    params: {
      ...params,
      siblings: siblings.map(({id}) => id),
      ends: siblings.flatMap(({id, stages}) =>
        stages.filter(({publishable}) => publishable).map(({key}) => `${id} ${key}`),
      ),
      publishable: places.filter(({publishable}) => publishable).map(({key}) => key),
    },
  }
}

/** `positionOf`, in GROQ. */
export function placesQuery(workflow: Workflow): Pick<Placement, 'placeKey' | 'params'> {
  const places = placesOf(workflow)
  return {
    placeKey: `select(
      !defined(status) || status == "" || coalesce(${LAST}.workflowId, $workflow) != $workflow || ${IS_COPIED} => $keys[0],
      ${LAST}.statusSlug == status && ${LAST}.stageKey in $keys => ${LAST}.stageKey,
      ${places.map((_, at) => `status == $slugs[${at}] => $keys[${at}]`).join(', ')}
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
