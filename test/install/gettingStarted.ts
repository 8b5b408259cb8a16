import assert from 'node:assert/strict'
import {type ChildProcess, spawn} from 'node:child_process'
import {once} from 'node:events'
import {rm, writeFile} from 'node:fs/promises'
import {join} from 'node:path'

import {type Browser, chromium, expect as baseExpect, type Page} from '@playwright/test'

import {type Lake, ROBOT, startLake, tokenFor, type UserKey, USERS} from '../../dev-studio/lake'
import {bundleStudio} from '../browser/harness/bundle-studio'
import {chromiumLaunchOptions} from '../browser/harness/chromium'
import {logIn} from '../browser/harness/log-in'
import {
  action,
  clickPublish,
  expectHeldBack,
  footer,
  openTrail,
  panel,
  titleField,
} from '../browser/harness/pane'
import {serveStudio} from '../browser/harness/serve-studio'
import {readPage, samplesIn} from '../docs/pages'
import {startSmtp} from '../support/smtp'
import {run} from './shell'

// Follows docs/getting-started with the page's own commands, code and labels. Only what a reader
// would fill in is replaced: the package's source, the project, the token and the addresses.

const PAGE = 'docs/getting-started/README.md'
const PACKAGE = 'sanity-plugin-workflows'
const TITLE = 'Night buses return'
const PATIENCE_MS = 60_000
const expect = baseExpect.configure({timeout: PATIENCE_MS})

type Smtp = Awaited<ReturnType<typeof startSmtp>>

/** `folder` is an installed Studio, which this takes the plugin out of and configures anew. */
export async function followGettingStarted(folder: string, tarball: string): Promise<void> {
  const [install, testMessage, serve, ...others] = samplesIn(PAGE, 'sh')
    .flatMap((sample) => sample.trim().split('\n'))
    .map((line) => line.split(' '))
  assert(install && testMessage && serve && others.length === 0, `${PAGE} has other commands`)

  const quiet = ['--no-audit', '--no-fund', '--ignore-scripts', '--prefer-offline']
  await rm(join(folder, 'node_modules', PACKAGE), {recursive: true})
  await run(folder, [...install.map((word) => (word === PACKAGE ? tarball : word)), ...quiet])
  await writeConfig(folder)
  await bundleStudio(folder, join(folder, 'first'))

  const [lake, smtp, studio, browser] = await Promise.all([
    startLake(),
    startSmtp(),
    serveStudio(join(folder, 'first')),
    chromium.launch(chromiumLaunchOptions()),
  ])
  const studioUrl = `http://localhost:${studio.port}`
  let server: ChildProcess | undefined
  try {
    lake.setMembers([...Object.values(USERS), ROBOT])
    const ada = await open(browser, lake, 'ada', studioUrl)
    await createWorkflow(ada, lake)

    await writeDotEnv(folder, {
      SANITY_AUTH_TOKEN: tokenFor('robot'),
      STUDIO_URL: studioUrl,
      SMTP_URL: smtp.url,
    })
    await run(folder, testMessage, {SANITY_API_HOST: lake.url})
    assert.deepEqual(
      smtp.mails.map(({envelope}) => envelope),
      [['ada@example.com']],
    )
    server = await startServer(folder, serve, lake)

    await submitArticle(ada, studioUrl)
    const eddie = await open(browser, lake, 'eddie', await linkInEmailTo('eddie', smtp))
    await approveAndPublish(eddie, lake)
  } finally {
    await stop(server)
    await Promise.all([browser.close(), studio.close(), smtp.close(), lake.close()])
  }
}

/** A label that the page has in bold. */
function named(label: string): string {
  assert(readPage(PAGE).includes(`**${label}**`), `${PAGE} does not name "${label}"`)
  return label
}

async function writeConfig(folder: string): Promise<void> {
  const files = {
    'page.config.ts': `import {article} from './types'\nconst types = [article]\n${samplesIn(PAGE, 'ts').join('')}`,
    'sanity.config.ts': `import {testConnection} from './connection'
      import config from './page.config'
      export default {...config, ...testConnection()}`,
    'sanity.cli.ts': `export default {api: {projectId: 'local', dataset: 'production'}}`,
  }
  for (const [name, code] of Object.entries(files)) await writeFile(join(folder, name), code)
}

function writeDotEnv(folder: string, own: Record<string, string>): Promise<void> {
  const filled = samplesIn(PAGE, 'dotenv')
    .join('')
    .replace(/^(\w+)=(.*)/gm, (_, name: string, value: string) => `${name}=${own[name] ?? value}`)
  return writeFile(join(folder, '.env'), filled)
}

async function open(browser: Browser, lake: Lake, user: UserKey, url: string): Promise<Page> {
  const context = await browser.newContext({reducedMotion: 'reduce'})
  context.setDefaultTimeout(PATIENCE_MS)
  await logIn(context, lake, user, {showsDetails: false})
  const page = await context.newPage()
  await page.goto(url)
  return page
}

async function createWorkflow(page: Page, lake: Lake): Promise<void> {
  const stored = () => lake.documents().find(({_type}) => _type === 'workflowDefinition')
  await page.getByRole('link', {name: named('Workflows')}).click()
  await page.getByRole('button', {name: named('Simple review')}).click()
  const field = page.getByTestId('field-documentType')
  await expect(field).toContainText(named('Document types'))
  await field.getByRole('combobox').selectOption('Article')
  await expect.poll(() => stored()?.documentType).toBe('article')
  await expect(footer(page)).not.toContainText('Saving')
  await clickPublish(page)
  await expect.poll(() => stored()?._id).not.toMatch(/^drafts\./)
}

async function submitArticle(page: Page, studioUrl: string): Promise<void> {
  await page.goto(`${studioUrl}/structure/article;buses`)
  await expect(action(page, named('Move to In Review'))).toBeVisible()
  await titleField(page).fill(TITLE)
  await action(page, 'Move to In Review').click()
  await expect(panel(page)).toContainText('Waiting for one approval, from Eddie')
}

async function linkInEmailTo(user: UserKey, {mails}: Smtp): Promise<string> {
  const find = () => mails.find(({envelope}) => envelope.includes(`${user}@example.com`))
  await expect.poll(() => find()?.subject).toContain(`"${TITLE}" is waiting for approval`)
  return /http:\S+/.exec(find().text)?.[0] ?? assert.fail('The email has no link')
}

async function approveAndPublish(page: Page, lake: Lake): Promise<void> {
  await action(page, named('Approve and move to Approved')).waitFor()
  await expectHeldBack(page)
  assert.equal(lake.document('buses'), undefined)
  await action(page, 'Approve and move to Approved').click()
  await clickPublish(page)
  await expect.poll(() => lake.document('buses')).toMatchObject({title: TITLE, status: 'approved'})
  await expect(await openTrail(page, named('Audit Trail'))).toContainText('Eddie Editor')
}

/** In a process group of its own, so that stopping it reaches the server behind npx. */
async function startServer(folder: string, [file = '', ...args]: string[], lake: Lake) {
  const {PATH, HOME} = process.env
  const server = spawn(file, args, {
    cwd: folder,
    env: {PATH, HOME, SANITY_API_HOST: lake.url},
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  })
  let output = ''
  server.stdout.on('data', (chunk) => (output += chunk))
  await expect
    .poll(() => output)
    .toContain('Following the dataset')
    .catch(async (error: unknown) => {
      await stop(server)
      throw error
    })
  return server
}

async function stop(server: ChildProcess | undefined): Promise<void> {
  if (!server?.pid || server.exitCode !== null) return
  process.kill(-server.pid, 'SIGTERM')
  await once(server, 'close')
}
