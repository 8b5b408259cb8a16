import {mkdirSync, mkdtempSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

import {describe, expect, test} from 'vitest'

import {tokenFor, USERS} from '../../dev-studio/lake'
import {ASSUMPTIONS} from '../../src/cli/doctor/assumptions'
import {doctor} from '../../src/cli/doctor/doctor'
import {recordIdOf, strayIdOf} from '../../src/store/record/record'
import {runningLake} from '../lake/running-lake'
import {automatic, Team} from '../server/Team'
import {DAY, skip} from '../support/clock'
import {definition, gatedBy, starter, task, withReview} from '../support/definitions'
import {folderWith} from './terminal'

const lake = await runningLake({rateLimits: true})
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

test('additional types are checked as the first one is', async () => {
  lake.seed([
    definition({additionalTypes: ['page', 'memmo']}),
    definition({_id: 'pages', title: 'Pages', documentType: 'page'}),
    {_id: 'a', _type: 'memo'},
  ])
  const {output} = await onLake()
  expect(output).toContain('"Pages" applies to the same documents of the type "page".')
  expect(output).toMatch(/No document has the type "memmo".\s+Remedy: If "memo" is meant/)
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
  lake.inject({
    times: Infinity,
    match: ({path}) => path.includes('/history/'),
    fault: {type: 'fail', status: 403},
  })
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

test('a file is read in pieces, wherever those end', async () => {
  // A piece has 65,536 bytes. Here one ends inside a line break, and the next inside a letter.
  const padded = (bytes: number) => `{"a":"${'x'.repeat(bytes - 8)}"}`
  const title = 'Zoë\u2028'
  const stored = JSON.stringify({title, ...starter('simple', {title})})
  const start = `${padded(65_535)}\r\n${padded(65_535 - 1 - 13)}\n`
  expect((await onFile(`${start}${stored}`)).output).toMatch(/^ok +Workflow "Zoë/)
  expect((await onFile(`${start}${stored}\r\nnonsense`)).output).toMatch(/^Line 4 of/)
  expect((await onFile(Buffer.from(`${start}"ë"`, 'latin1'))).output).toContain('is not UTF-8')
})

describe('with no project named', () => {
  function inStudio(files: Record<string, string>, ...flags: string[]) {
    const studio = mkdtempSync(join(tmpdir(), 'doctor-'))
    mkdirSync(join(studio, 'schemas'))
    for (const [name, text] of Object.entries(files)) writeFileSync(join(studio, name), text)
    const args = ['doctor', '--api-host', lake.url, '--token', tokenFor('ada'), ...flags]
    return doctor(args, {}, join(studio, 'schemas'))
  }
  const STUDIO = {
    'sanity.cli.ts': `const dataset: string = process.env.SANITY_STUDIO_NAME!
      export default {api: {projectId: 'local', dataset}}`,
    '.env': 'SANITY_STUDIO_NAME=production',
    '.env.local': 'SANITY_STUDIO_NAME=staging',
  }

  test('it reads sanity.cli.ts, with its .env files, from a folder above', async () => {
    lake.seed([starter('simple', {title: 'On staging'})], 'staging')
    expect((await inStudio(STUDIO)).output).toContain('On staging')
    expect(process.env.SANITY_STUDIO_NAME).toBeUndefined()
    expect((await inStudio(STUDIO, '-d', 'production')).output).toContain('There are none')
  })

  test('it takes the token in .env, and in production the dataset in .env.production', async () => {
    lake.seed([starter('simple', {title: 'On staging'})], 'staging')
    const {run, output} = folderWith({
      'sanity.cli.ts': STUDIO['sanity.cli.ts'],
      '.env': `SANITY_AUTH_TOKEN=${tokenFor('ada')}`,
      '.env.development': 'SANITY_STUDIO_NAME=production',
      '.env.production': 'SANITY_STUDIO_NAME=staging',
    })
    await run(`doctor --api-host ${lake.url}`, {NODE_ENV: 'production'})
    expect(output()).toContain('On staging')
  })

  test('it takes no dataset from there for another project, or to write in', async () => {
    expect((await inStudio(STUDIO, '-p', 'other')).output).toBe('Name a dataset with --dataset.')
    expect((await inStudio(STUDIO, '--write')).output).toContain('named with --dataset')
  })

  test('it says what is wrong with the file, or that there is none', async () => {
    expect((await inStudio({'sanity.cli.js': 'throw new Error("Oops")'})).output).toMatch(
      /sanity.cli.js could not be read: Oops/,
    )
    expect((await inStudio({})).output).toContain("Run this in your Studio's folder")
  })
})

test('it counts the members whose address it can see', async () => {
  expect((await onLake()).output).toMatch(/ok +Email .* (\d+) of \1 members/)
  lake.setMembers([{...USERS.ada, limits: {hidesEmails: true}}, USERS.eddie])
  expect((await onLake()).output).toMatch(/warning +Email .* 1 of 2 members/)
})

test("it says what has become of the oldest document's history", async () => {
  lake.seed([starter('simple'), {_id: 'a', _type: 'article'}])
  expect((await onLake()).output).toMatch(
    /History +The history of a, .* begins on .*, with: create/,
  )
  skip(10 * DAY)
  expect((await onLake()).output).toContain('is squashed into one transaction')
  lake.setRetention({expired: 'dropped'})
  expect((await onLake()).output).toContain('has expired, and nothing is left')
})

test('records that a script has published are found, and put back with all their entries', async () => {
  const record = (_id: string, ...keys: string[]) => ({
    _id,
    _type: 'workflow.record',
    entries: keys.map((_key) => ({_key})),
  })
  lake.seed([
    record(strayIdOf('a'), 'one'),
    record(strayIdOf('b'), 'one', 'two'),
    record(recordIdOf('b'), 'two', 'three'),
    record(recordIdOf('c'), 'one'),
  ])
  expect((await onLake()).output).toMatch(
    /warning +Records +2 records have been .*\s+Remedy: .*--mend/,
  )
  expect((await onLake('--mend')).output).toMatch(/ok +Records +2 records had been published/)
  expect(lake.documents()).toHaveLength(3)
  expect(
    ['a', 'b'].map((id) => lake.document(recordIdOf(id)).entries.map(({_key}) => _key)),
  ).toEqual([['one'], ['one', 'two', 'three']])
})

test.each([
  ['deleted', (client, id) => client.delete(id)],
  [
    'shortened',
    (client, id) => client.patch(id).unset(['entries[0]', 'entries[event=="publish"]']).commit(),
  ],
])('a record that was %s is found and put back, with what has happened since', async (_, lose) => {
  const team = new Team(lake)
  const rounds = async (...titles: string[]) => {
    for (const title of titles) await team.type({title}).then(() => team.goLive())
  }
  team.begin(starter('simple'))
  await rounds('One', 'Two')
  await team.act('cora', {type: 'restart', reason: 'Only the record has this'})
  const {entries} = lake.document(recordIdOf('story'))
  await lose(team.client('cora'), recordIdOf('story'))
  await rounds('Three')
  lake.settle()
  expect((await onLake()).output).toMatch(
    /error +Lost entries .* record of story.\s+Remedy: .*--mend/,
  )
  expect((await onLake('--mend')).output).toMatch(/ok +Lost entries +The entries are back/)
  const mended = lake.document(recordIdOf('story')).entries
  expect(mended.slice(0, entries.length)).toEqual(entries)
  expect(
    mended
      .slice(entries.length)
      .map(({event}) => event)
      .join(),
  ).toBe('move,approve,move,publish')
  lake.settle()
  expect((await onLake()).output).toMatch(/ok +Lost entries +None/)
  expect(await team.alarms()).toEqual([])

  await team.client('cora').delete(recordIdOf('story'))
  skip(400 * DAY)
  expect((await onLake('--mend')).output).toMatch(/warning +Lost entries .*\s+Remedy: .*backup/)
})

test('a gate that waits for comments is an error on a plan that has none', async () => {
  lake.seed([withReview({requireResolvedComments: true})])
  expect((await onLake()).output).not.toContain('Comments')
  lake.setFeatures({comments: false})
  expect((await onLake()).output).toMatch(/error +Comments +The plan has no comments/)
})

test('it says whether a server runs, and what does not happen without one', async () => {
  const team = new Team(lake)
  team.begin(automatic())
  const server = async () => /^\w+ +Server +(.*)/m.exec((await onLake()).output)[1]
  expect(await server()).toBe(
    'None has ever run, so nobody gets a message or a reminder and nothing is published automatically.',
  )
  await team.tick({channels: []})
  expect(await server()).toMatch(
    /^It last ran at .* UTC, but nobody gets a message or a reminder.$/,
  )
  await team.tick()
  expect(await server()).toMatch(/UTC.$/)
  skip(2 * DAY)
  expect(await server()).toContain('and has stopped, so')
})
