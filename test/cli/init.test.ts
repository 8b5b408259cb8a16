import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

import {expect, test} from 'vitest'

import {folderWith} from './terminal'

// The install test runs what these write.

test('init functions takes the project from sanity.cli.ts, and overwrites nothing', async () => {
  const {run, output, folder} = folderWith({
    'sanity.cli.ts': "export default {api: {projectId: 'abc123', dataset: 'news'}}",
    'sanity.blueprint.js': 'mine',
    'functions/workflow-tick/index.ts': 'mine too',
  })
  expect(await run('init functions')).toBe(0)
  expect(output()).toMatch(
    /Left sanity.blueprint.js as it is.*const projectId = 'abc123'.*Wrote functions\/workflow-events/s,
  )
  expect(existsSync(join(folder, 'sanity.blueprint.ts'))).toBe(false)
  expect(readFileSync(join(folder, 'functions/workflow-tick/index.ts'), 'utf8')).toBe('mine too')
})

test('init next writes into src/app where there is one', async () => {
  const {run, folder} = folderWith({'src/app/page.tsx': ''})
  expect(await run('init next')).toBe(0)
  expect(existsSync(join(folder, 'src/app/api/workflows/tick/route.ts'))).toBe(true)
})

test.each([
  ['init functions', "Run this in your Studio's folder"],
  ["init functions -p abc -d a'b", 'only letters'],
  ['init constructor', 'Usage'],
  ['start', 'Usage'],
])('%s is refused', async (command, message) => {
  const {run, output} = folderWith()
  expect([await run(command), output()]).toEqual([2, expect.stringContaining(message)])
})

test.each([
  [{}, 'live'],
  [{SANITY_ACTIVE_ENV: 'development'}, 'scratch'],
])(
  'init functions takes the dataset that a deploy would, and names it (%o)',
  async (env, dataset) => {
    const {run, output} = folderWith({
      'sanity.cli.ts':
        "export default {api: {projectId: 'abc123', dataset: process.env.SANITY_STUDIO_NAME}}",
      '.env.production': 'SANITY_STUDIO_NAME=live',
      '.env.development': 'SANITY_STUDIO_NAME=scratch',
    })
    await run('init functions', env)
    expect(output()).toContain(`for the dataset ${dataset} of the project abc123`)
  },
)
