import {join} from 'node:path'

import type {GetManualChunk} from 'rollup'

/**
 * What Studio loads together, in the order in which it needs it. Left to itself, the bundler makes
 * dozens of small chunks of these, which compress badly and each cost a request.
 */
const MOMENTS = {
  start: ['exports/index.ts', 'exports/schema.ts'],
  pane: ['studio/pane.ts'],
  open: [
    'store/definitions/readDefinitions.ts',
    'studio/workspace/lookUpOnce.ts',
    'studio/document/answers.ts',
    'studio/document/panel/Panel.tsx',
    'studio/schema/whyNotPublish.ts',
  ],
  act: [
    'studio/document/PaneFlow.tsx',
    'studio/document/panel/Details.tsx',
    'studio/door/judge.ts',
    'studio/door/DoorDialog.tsx',
  ],
}

const SOURCE = join(import.meta.dirname, 'src')

/** A chunk for each moment and layer, so that `/server` still loads no React, and `/react` no Studio. */
export const manualChunks: GetManualChunk = (id, {getModuleInfo}) => {
  const [, layer] =
    /^.(engine|store|react|studio)\b/.exec(id.startsWith(SOURCE) ? id.slice(SOURCE.length) : '') ??
    []
  const [moment] =
    Object.entries(MOMENTS).find(([, roots]) => {
      const loaded = new Set(roots.map((root) => join(SOURCE, root)))
      for (const module of loaded)
        getModuleInfo(module)?.importedIds.forEach((other) => loaded.add(other))
      return loaded.has(id)
    }) ?? []
  if (!layer || !moment || moment === 'start') return undefined
  return `${moment}-${layer === 'engine' ? 'store' : layer}`
}
