import {defineConfig, type PluginOptions} from 'sanity'
import {structureTool} from 'sanity/structure'

import {testConnection} from '../../test/browser/studio/connection'
import {types} from '../../test/browser/studio/types'

/** The same Studio each time, but for its plugins. */
export function studioWith(...plugins: PluginOptions[]): ReturnType<typeof defineConfig> {
  return defineConfig({
    ...testConnection(),
    plugins: [structureTool(), ...plugins],
    schema: {types},
  })
}
