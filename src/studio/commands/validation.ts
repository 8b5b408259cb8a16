import type {ValidationMarker} from 'sanity'

import {isRecord} from '../../engine/json'

/** Tells the publish gate's validation errors from the document's own. */
export const GATE_METADATA = {name: 'workflow'} as const

export function isGateError({__internal_metadata: metadata}: ValidationMarker): boolean {
  return isRecord(metadata) && metadata.name === GATE_METADATA.name
}

export function isOwnError(marker: ValidationMarker): boolean {
  return marker.level === 'error' && !isGateError(marker)
}
