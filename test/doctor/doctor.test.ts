import {mkdtempSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

import {expect, test} from 'vitest'

import {tokenFor, USERS} from '../../dev-studio/lake'
import {ASSUMPTIONS} from '../../src/doctor/assumptions'
import {doctor} from '../../src/doctor/doctor'
import {runningLake} from '../lake/running-lake'
import {definition, gatedBy, starter, task, withReview} from '../support/definitions'

const lake = await runningLake()
const onLake = (...more: string[]) =>
  doctor(['doctor', '-p', 'local', '-d', 'production', '--api-host', lake.url, ...more], {
    SANITY_AUTH_TOKEN: tokenFor('ada'),
  })

function onFile(content: string | Buffer) {
  const file = join(mkdtempSync(join(tmpdir(), 'doctor-')), 'definitions.ndjson')
  writeFileSync(file, content)
  return doctor(['doctor', '--file', file], {})
}

test('a sound project has no errors, and nothing is written to it', async () => {
  lake.seed([starter('newsroom', {keepRecord: false}), {_id: 'a', _type: 'article'}])
  const {output, exitCode} = await onLake()
  expect(output).toMatch(/^ok +Workflow "Newsroom" +Valid/)
  expect(output).toMatch(/warning +Dataset +It is public/)
  expect([exitCode, lake.requests.filter(({method}) => method !== 'GET')]).toEqual([0, []])
})

test('each fault is named, with its remedy', async () => {
  lake.seed([
    withReview(
      {requiredApprovals: 1, approverRoles: ['lawyer'], ...gatedBy(task('Check'))},
      {documentType: 'artcle'},
    ),
    {_id: 'a', _type: 'article'},
  ])
  lake.setMembers([
    {...USERS.ada, limits: {missingGrants: ['sanity.project.datasets/read']}},
    {...USERS.eddie, limits: {hiddenTypes: ['workflowDefinition']}},
  ])
  const {output, exitCode} = await onLake()
  expect(exitCode).toBe(1)
  for (const fault of [
    /No document has the type "artcle".\s+Remedy: If "article" is meant/,
    /Nobody who can edit holds Lawyer.*\s+Remedy: Add/,
    /custom-eddie can edit "artcle", and cannot read "workflowDefinition".\s+Remedy/,
    /Tasks .*\s+Remedy: Give sanity.project.datasets\/read/,
  ])
    expect(output).toMatch(fault)
})

test('every assumption holds on the lake, which is left empty', async () => {
  const {output, exitCode} = await onLake('--write')
  expect(output.split('\n').filter((line) => !line.startsWith('ok'))).toEqual([])
  expect([exitCode, output.split('\n').length, lake.documents()]).toEqual([
    0,
    Object.keys(ASSUMPTIONS).length,
    [],
  ])
})

test('an assumption that does not hold is reported, and cleaned up after', async () => {
  lake.inject({match: ({path}) => path.includes('/history/'), fault: {type: 'fail', status: 403}})
  const {output, exitCode} = await onLake('--write')
  expect(output).toContain('Not so: History has')
  expect([exitCode, lake.documents()]).toEqual([1, []])
})

test('a dataset with content is not written to', async () => {
  lake.seed([{_id: 'a', _type: 'article'}])
  expect(await onLake('--write')).toMatchObject({
    exitCode: 2,
    output: expect.stringContaining('needs an empty dataset'),
  })
  expect(lake.requests).toHaveLength(1)
})

test('a file is checked with no project', async () => {
  const lines = [
    {_id: 'a', _type: 'article'},
    definition({_id: 'drafts.x', stages: 1}),
    withReview({requiredApproval: 1}),
  ].map((line) => JSON.stringify(line))
  const {output, exitCode} = await onFile(`\uFEFF${lines.join('\r\n')}\r\n\r\n`)
  expect([exitCode, output.split('\n').length]).toEqual([1, 2])
  expect(output).toContain('Rename it to requiredApprovals')
  expect((await onFile(`${lines[0]}\n{"a":`)).output).toMatch(/^Line 2 of .* is not JSON/)
  expect((await onFile(Buffer.from(lines[2], 'utf16le'))).output).toContain('is not UTF-8')
})
