import {defineConfig, type WorkspaceOptions} from 'sanity'

import {testConnection} from './connection'
import {SETUPS} from './setups'
import {types} from './types'

function workspace(name: string, setup = name, dataset?: string): WorkspaceOptions {
  return {
    ...testConnection(dataset),
    name,
    basePath: `/${name}`,
    schema: {types},
    ...SETUPS[setup]?.(),
  }
}

// Studio compiles every workspace on load, so a page gets only the one that its URL asks for.
// The CLI has no URL, and gets the one that declares the workflow's fields.
const name = globalThis.location?.pathname.split('/')[1] || 'declared'

export default defineConfig(
  name === 'north' || name === 'south'
    ? [workspace('north', 'default', 'north'), workspace('south', 'default', 'south')]
    : [workspace(name)],
)
