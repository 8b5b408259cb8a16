import type {Rule, SchemaType} from 'sanity'

import {documentTypeOf, scopeOf} from '../live/scope'
import type {LiveWorkspace} from '../live/workspace'
import {publishGate} from './publishGate'

// Sanity runs a plugin's `schema.types` reducer before it adds the root config's types, so a plugin
// has no official way to give those a validator. This adds one to the compiled types instead.

const gated = new WeakSet<SchemaType>()

export function installPublishGate(workspace: LiveWorkspace): void {
  for (const name of workspace.source.schema.getTypeNames()) {
    const type = documentTypeOf(workspace, name)
    if (!type || gated.has(type) || scopeOf(workspace, name).mode !== 'workflow') continue
    type.validation = [type.validation ?? [], (rule: Rule) => rule.custom(publishGate)].flat()
    gated.add(type)
  }
}

export function hasInstalledGate(type: SchemaType | undefined): boolean {
  return type !== undefined && gated.has(type)
}
