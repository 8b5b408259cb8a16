import {execFileSync} from 'node:child_process'
import {mkdtemp, rm} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

import {chromium, type Page, type ViewportSize} from '@playwright/test'
import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {
  createWorkflowNotifier,
  createWorkflowReviewHandler,
  emailChannel,
} from 'sanity-plugin-workflows/server'

import {paragraph} from '../src/engine/definition/FieldReader'
import {starterNamed} from '../src/studio/schema/authoring/starters'
import {bundleStudio} from '../test/browser/harness/bundle-studio'
import {chromiumLaunchOptions} from '../test/browser/harness/chromium'
import {logIn} from '../test/browser/harness/log-in'
import {serveStudio} from '../test/browser/harness/serve-studio'
import {ROBOT, type UserKey, USERS} from './lake'
import {startNewsroom} from './newsroom/seed'
import {newsDesk} from './newsroom/workflows'

// Retakes every picture in the manual from the demo: `npm run pictures`. It needs Chromium and
// ImageMagick. Names of scenes after `--` retake only those.

const IMAGES = join(import.meta.dirname, '../docs/images')
const ARTICLES = '/structure/article;'
const REVIEW_LINKS = {url: 'https://review.example.com', secret: 's'.repeat(32)}
const WIDE = {width: 1280, height: 720}
/** Studio draws only the items of a list that are in view. */
const TALL = {width: 900, height: 2600}
/** Studio folds its lists away at this width, which leaves the document. */
const NARROW = {width: 900, height: 560}
/** In this order, because `firstReview` replaces the newsroom's workflow. */
const SCENES = {newsroom, calendar, condition, parts, outsideReviewer, firstReview}

const chosen = process.argv.slice(2)
const unknown = chosen.find((name) => !(name in SCENES))
if (unknown)
  throw new Error(`There is no scene "${unknown}". Try ${Object.keys(SCENES).join(', ')}.`)

const work = await mkdtemp(join(tmpdir(), 'workflows-pictures-'))
const lake = await startNewsroom()
lake.setMembers([...Object.values(USERS), ROBOT])
await bundleStudio(import.meta.dirname, join(work, 'studio'), {
  env: {SANITY_STUDIO_LAKE_PORT: String(lake.port)},
})
const server = await serveStudio(join(work, 'studio'))
const browser = await chromium.launch(chromiumLaunchOptions())

try {
  for (const [name, scene] of Object.entries(SCENES)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue
    await scene()
    await Promise.all(browser.contexts().map((context) => context.close()))
  }
} finally {
  await Promise.all([browser.close(), server.close(), lake.close()])
  await rm(work, {recursive: true})
}

async function newsroom(): Promise<void> {
  const ada = await open('ada', '/workflows', WIDE)
  await ada.getByRole('link', {name: 'Harbour bridge'}).waitFor()
  await save(ada, 'board')
  await ada.goto(`${ARTICLES}harbour-bridge,inspect=workflow-audit`)
  await ada.getByText('Round 1').waitFor()
  await save(ada, 'document')

  const eddie = await open('eddie', '/workflows', {width: 900, height: 720})
  await eddie.getByText('My work').click()
  await eddie.getByText('Waiting for my approval').waitFor()
  await save(eddie, 'my-work')

  const cora = await open('cora', `${ARTICLES}library-fines`)
  await cora.getByText('The second source').waitFor()
  await save(cora, 'sent-back')
}

async function calendar(): Promise<void> {
  const ada = await open('ada', '/workflows/calendar', {width: 1280, height: 860})
  await ada.getByRole('link', {name: 'A choir for people'}).waitFor()
  await save(ada, 'calendar')
}

async function condition(): Promise<void> {
  const ada = await open('ada', `/structure/workflowDefinition;${newsDesk._id}`, TALL)
  await ada.getByTestId('field-stages').getByText('Legal', {exact: true}).click()
  await ada.getByRole('dialog').getByRole('tab', {name: 'Entry'}).click()
  await ada.getByText('This stage is needed when').waitFor()
  await settle(ada)
  await ada.getByTestId(/^field-stages.*\.condition$/).screenshot({path: join(work, 'shot.png')})
  shrink('condition')
}

async function parts(): Promise<void> {
  const eddie = await open('eddie', '/structure/newsletter;weekend')
  await eddie.getByTestId('pane-footer').getByRole('button', {name: 'Move to In Review'}).click()
  await eddie.getByText('Unreviewed').waitFor()
  await save(eddie, 'parts')
}

async function outsideReviewer(): Promise<void> {
  const notice = (_id: string, price: number, day: string) => ({
    _id,
    _type: 'notice',
    title: 'Season tickets',
    body: [paragraph(`A season ticket costs £${price} a month, and goes on sale on ${day}.`)],
  })
  lake.seed([notice('tickets', 40, 'Monday'), notice('drafts.tickets', 45, 'Friday')])
  await runWorkflowCommand({
    client: lake.client('cora'),
    currentUserId: USERS.cora.id,
    documentId: 'tickets',
    documentType: 'notice',
    command: {type: 'move', to: 'in-review', reason: 'Here is the new price.'},
  })
  const [link = ''] = /https:\S+token=\S+/.exec((await emailTo('gail', 'tickets')).text) ?? []
  const answer = createWorkflowReviewHandler({client: lake.client('robot'), ...REVIEW_LINKS})
  const html = await (await answer(new Request(link))).text()
  await save(await show(html, {width: 375, height: 640}), 'review-page')
}

/** The Simple starter: submit a correction, get the email, see what changed, approve, publish. */
async function firstReview(): Promise<void> {
  const article = (_id: string, time: string) => ({
    _id,
    _type: 'article',
    title: 'The market is back',
    standfirst: `The stalls open at ${time} on Saturday.`,
  })
  const workflow = {_id: newsDesk._id, _type: newsDesk._type, documentType: 'article'}
  // A version cannot be deleted while its release is scheduled, and is in none of these pictures.
  const articles = lake
    .documents()
    .filter(({_id, _type}) => _type === 'article' && !_id.startsWith('versions.'))
  await lake.client('ada').mutate(articles.map(({_id}) => ({delete: {id: _id}})))
  lake.seed([
    {...workflow, ...starterNamed('simple', {})},
    article('market', 'nine'),
    article('drafts.market', '10:30'),
  ])
  lake.settle()
  const ada = await open('ada', `/structure/workflowDefinition;${workflow._id}`, {
    ...NARROW,
    height: 760,
  })
  await ada.getByRole('region', {name: 'Preview'}).waitFor()
  await save(ada, 'definition')

  const frames: string[] = []
  const frame = async (page: Page): Promise<void> => {
    await settle(page)
    frames.push(join(work, `frame-${frames.length}.png`))
    await page.screenshot({path: frames.at(-1)})
  }
  const click = async (page: Page, name: string, then: string): Promise<void> => {
    await page.getByRole('button', {name, exact: true}).last().click()
    await page.getByText(then).first().waitFor()
    await frame(page)
  }
  const size = {width: 1024, height: 576}
  const cora = await open('cora', `${ARTICLES}market`, size)
  await cora.getByRole('region', {name: 'Workflow'}).waitFor()
  await frame(cora)
  await click(cora, 'Move to In Review', 'Waiting for')
  await save(cora, 'waiting')
  await save(await show((await emailTo('eddie', 'market')).html, {width: 600, height: 90}), 'email')

  const eddie = await open('eddie', `${ARTICLES}market`, size)
  await click(eddie, 'Show changes', 'nine')
  await save(eddie, 'changes')
  await click(eddie, 'Approve and move to Approved', 'Ready to publish')
  await click(eddie, 'Publish', 'Published.')
  const gif = join(IMAGES, 'review.gif')
  execFileSync('convert', ['-delay', '220', ...frames, '-layers', 'Optimize', gif])
}

async function emailTo(user: string, documentId: string): Promise<{text: string; html: string}> {
  const mails: {to: {address: string}; text: string; html: string}[] = []
  const transport = {sendMail: async (mail: (typeof mails)[number]) => mails.push(mail)}
  lake.settle()
  await createWorkflowNotifier({
    client: lake.client('robot'),
    studioUrl: 'https://example.sanity.studio',
    channels: [emailChannel({transport, from: 'desk@example.com'})],
    reviewLinks: REVIEW_LINKS,
  }).handle(`drafts.${documentId}`)
  const mail = mails.find(({to}) => to.address === `${user}@example.com`)
  if (!mail) throw new Error(`${user} got no email about ${documentId}`)
  return mail
}

async function open(user: UserKey, path: string, viewport: ViewportSize = NARROW): Promise<Page> {
  const baseURL = `http://localhost:${server.port}`
  const context = await browser.newContext({baseURL, viewport, reducedMotion: 'reduce'})
  context.setDefaultTimeout(60_000)
  await logIn(context, lake, user, {showsDetails: false})
  const page = await context.newPage()
  await page.goto(path)
  return page
}

async function show(html: string, viewport: ViewportSize): Promise<Page> {
  const page = await browser.newPage({viewport})
  await page.setContent(html)
  return page
}

async function settle(page: Page): Promise<void> {
  await page.mouse.move(0, 0)
  await page.evaluate('document.activeElement?.blur()')
  await page.waitForTimeout(3000)
}

async function save(page: Page, name: string): Promise<void> {
  await settle(page)
  await page.screenshot({path: join(work, 'shot.png'), fullPage: true})
  shrink(name)
}

/** A screen has few colours, so a palette makes its file a third of the size. */
function shrink(name: string): void {
  const options = ['-strip', '+dither', '-colors', '255']
  execFileSync('convert', [join(work, 'shot.png'), ...options, `PNG8:${join(IMAGES, name)}.png`])
}
