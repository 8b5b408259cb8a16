import {createReadStream} from 'node:fs'

import {isPublishedId} from '@sanity/client/csm'

import {type ParsedDefinition, parseDefinition} from '../../engine/definition/parseDefinition'
import {DEFINITION_TYPES} from '../../engine/definition/vocabulary'
import {isRecord, recordsOf} from '../../engine/json'

/** The published definitions in an NDJSON file. It may be an export of a whole dataset, so it is never held whole. */
export async function definitionsIn(file: string): Promise<ParsedDefinition[]> {
  const definitions: ParsedDefinition[] = []
  let number = 0
  for await (const line of linesOf(file)) {
    number++
    for (const document of recordsOf([parseLine(line, `Line ${number} of ${file}`)].flat())) {
      const {_type, _id = ''} = document
      if (DEFINITION_TYPES.includes(String(_type)) && isPublishedId(String(_id)))
        definitions.push(parseDefinition(document))
    }
  }
  return definitions
}

function parseLine(line: string, name: string): unknown {
  try {
    return line.trim() === '' ? [] : JSON.parse(line)
  } catch (cause) {
    throw new Error(`${name} is not JSON. NDJSON has one whole document on each line.`, {cause})
  }
}

/** Not `readline`, which also ends a line at U+2028. JSON may have that inside a string. */
async function* linesOf(file: string): AsyncGenerator<string> {
  let unfinished = ''
  let endedInReturn = false
  for await (const text of textOf(file)) {
    const [first = '', ...rest] = text
      .slice(Number(endedInReturn && text.startsWith('\n')))
      .split(/\r\n|\r|\n/)
    const lines = [unfinished + first, ...rest]
    unfinished = lines.pop() ?? ''
    endedInReturn = text.endsWith('\r')
    yield* lines
  }
  yield unfinished
}

/** Sanity's import takes only UTF-8, so a file in another encoding would not arrive as it reads here. */
async function* textOf(file: string): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', {fatal: true})
  const notText = `${file} is not UTF-8 text. Save it as UTF-8, or unpack it if it is an archive.`
  try {
    for await (const bytes of createReadStream(file)) {
      if (bytes.includes(0)) throw new Error(notText)
      yield decoder.decode(bytes, {stream: true})
    }
    yield decoder.decode()
  } catch (cause) {
    const isUndecodable = isRecord(cause) && cause.code === 'ERR_ENCODING_INVALID_ENCODED_DATA'
    throw isUndecodable ? new Error(notText, {cause}) : cause
  }
}
