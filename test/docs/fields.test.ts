import {readFileSync} from 'node:fs'

import {expect, test} from 'vitest'

import {
  OFF_RAMP_TABLE,
  ROLE_TABLE,
  STAGE_TABLE,
  WORKFLOW_TABLE,
} from '../../src/engine/definition/fields'

const page = readFileSync(new URL('../../docs/reference/definition.md', import.meta.url), 'utf8')
const lines = page.split('\n')

test.each(Object.entries({WORKFLOW_TABLE, ROLE_TABLE, STAGE_TABLE, OFF_RAMP_TABLE}))(
  'the authoring guide names each field of %s as it is stored and as the form calls it',
  (_, table) => {
    const missing = Object.entries(table).filter(
      ([name, {stored = name, title}]) =>
        !lines.some((line) => line.includes(`\`${stored}\``) && line.includes(title)),
    )
    expect(missing).toEqual([])
  },
)
