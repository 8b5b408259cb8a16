import {isUtf8} from 'node:buffer'

import {isPublishedId} from '@sanity/client/csm'

import {type ParsedDefinition, parseDefinition} from '../engine/definition/parseDefinition'
import {DEFINITION_TYPES} from '../engine/definition/vocabulary'
import {recordsOf} from '../engine/json'

/** The published definitions in an NDJSON file, such as an export of a whole dataset. */
export function definitionsIn(bytes: Uint8Array, name: string): ParsedDefinition[] {
  const documents = decode(bytes, name)
    .split(/\r\n|\r|\n/)
    .flatMap((line, at): unknown[] => {
      try {
        return line.trim() === '' ? [] : [JSON.parse(line)].flat()
      } catch (cause) {
        throw new Error(
          `Line ${at + 1} of ${name} is not JSON. NDJSON has one whole document on each line.`,
          {cause},
        )
      }
    })
  return recordsOf(documents)
    .filter(
      ({_type, _id = ''}) => DEFINITION_TYPES.includes(String(_type)) && isPublishedId(String(_id)),
    )
    .map(parseDefinition)
}

/** Sanity's import takes only UTF-8, so a file in another encoding would not arrive as it reads here. */
function decode(bytes: Uint8Array, name: string): string {
  const text = new TextDecoder().decode(bytes)
  if (!isUtf8(bytes) || text.includes('\0')) {
    throw new Error(
      `${name} is not UTF-8 text. Save it as UTF-8, or unpack it if it is an archive.`,
    )
  }
  return text
}
