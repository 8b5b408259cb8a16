import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

import {ACTIONS} from '../../src/store/door/effects'

const SENDERS = ['sanity/lib', '@sanity/client/dist', '@sanity/sdk/dist']

/** The action types in a project's Studio, client and App SDK, and those of them that the door's table lacks. */
export function actionTypesIn(project: string): {all: string[]; unknown: string[]} {
  const found = SENDERS.map((sender) => join(project, 'node_modules', sender))
    .flatMap((folder) =>
      readdirSync(folder, {recursive: true, encoding: 'utf8'}).map((file) => join(folder, file)),
    )
    .filter((file) => /\.(?:js|d\.ts)$/.test(file))
    .flatMap((file) => readFileSync(file, 'latin1').match(/(?<=sanity\.action\.)[\w.]*\w/g) ?? [])
  const all = [...new Set(found)]
  return {all, unknown: all.filter((type) => !(type in ACTIONS))}
}
