import {readFileSync} from 'node:fs'

/** The documents in one of this folder's files. Each is as the plugin wrote it, and must never change. */
export const readSample = (name: string) =>
  readFileSync(new URL(`${name}.ndjson`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
