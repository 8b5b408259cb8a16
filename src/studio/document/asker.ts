import type {ObjectSchemaType} from 'sanity'

import type {Actor} from '../../engine/definition/roles'
import type {Translate} from '../../react/text'
import type {ReadOnlyReason} from './useReadOnlyReason'

/** Who asks about a pane's document, and from where. */
export interface Asker {
  readonly actor: Actor
  readonly schemaType: ObjectSchemaType
  readonly translate: Translate
  readonly hasScheduledRival: boolean
  readonly readOnlyReason: ReadOnlyReason | undefined
}
