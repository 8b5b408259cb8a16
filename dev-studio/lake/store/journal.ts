import {appendFileSync, existsSync, mkdirSync, readFileSync, rmSync} from 'node:fs'
import {dirname} from 'node:path'

import type {Commit} from './commit'

/** An entry without a commit records that the dataset was created. */
interface Entry {
  dataset: string
  commit?: Commit
}

/** An append-only file of commits. Replaying it restores both the documents and their history. */
export class Journal {
  constructor(readonly file: string) {
    mkdirSync(dirname(file), {recursive: true})
  }

  /** Each dataset's commits, oldest first. */
  read(): Map<string, Commit[]> {
    const histories = new Map<string, Commit[]>()
    const lines = existsSync(this.file) ? readFileSync(this.file, 'utf8').split('\n') : []
    for (const line of lines.filter(Boolean)) {
      const {dataset, commit} = this.#parse(line)
      if (commit) histories.get(dataset)?.push(commit)
      else histories.set(dataset, [])
    }
    return histories
  }

  append(entry: Entry): void {
    appendFileSync(this.file, `${JSON.stringify(entry)}\n`)
  }

  clear(): void {
    rmSync(this.file, {force: true})
  }

  #parse(line: string): Entry {
    try {
      return JSON.parse(line)
    } catch (cause) {
      throw new Error(`${this.file} is damaged. Delete it to start again from the seed.`, {cause})
    }
  }
}
