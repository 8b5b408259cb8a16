import {execFileSync} from 'node:child_process'
import {mkdtemp, rm} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

import {chromium, type Page} from '@playwright/test'

import {paragraph} from '../src/engine/definition/FieldReader'
import {starterNamed} from '../src/studio/schema/authoring/starters'
import {bundleStudio} from '../test/browser/harness/bundle-studio'
import {chromiumLaunchOptions} from '../test/browser/harness/chromium'
import {logIn} from '../test/browser/harness/log-in'
import {serveStudio} from '../test/browser/harness/serve-studio'
import {startLake, type UserKey} from './lake'
import {seedNewsroom} from './newsroom/seed'
import {quickReview} from './newsroom/workflows'

// Retakes the README's pictures from the demo: `npm run pictures`. It needs Chromium and ImageMagick.

const IMAGES = join(import.meta.dirname, '../docs/images')
const ARTICLES = '/structure/article;'

const work = await mkdtemp(join(tmpdir(), 'workflows-pictures-'))
const lake = await startLake()
await seedNewsroom(lake)
await bundleStudio(import.meta.dirname, join(work, 'studio'), {
  SANITY_STUDIO_LAKE_PORT: String(lake.port),
})
const server = await serveStudio(join(work, 'studio'))
const browser = await chromium.launch(chromiumLaunchOptions())
let frames = 0

try {
  const ada = await open('ada', '/workflows')
  await ada.getByRole('link', {name: 'Harbour bridge'}).waitFor()
  await shoot(ada, join(IMAGES, 'board.png'))
  await ada.goto(`${ARTICLES}harbour-bridge,inspect=workflow-audit`)
  await ada.getByText('Round 1').waitFor()
  await shoot(ada, join(IMAGES, 'document.png'))
  await animate()
} finally {
  await Promise.all([browser.close(), server.close(), lake.close()])
  await rm(work, {recursive: true})
}

/** A correction to a live page: submit, see what changed, approve, publish. */
async function animate(): Promise<void> {
  const live = {
    _id: 'weekend',
    _type: 'newsletter',
    title: 'Your weekend, planned',
    body: [paragraph('The market opens at nine on Saturday.')],
  }
  const edited = {
    ...live,
    _id: 'drafts.weekend',
    body: [paragraph('The market opens at 10:30 on Saturday.')],
  }
  lake.seed([{...quickReview, ...starterNamed('simple', {})}, live, edited])
  const frame = (page: Page): Promise<void> => shoot(page, join(work, `frame-${++frames}.png`))
  const click = async (page: Page, name: string, then: string): Promise<void> => {
    await page.getByRole('button', {name, exact: true}).last().click()
    await page.getByText(then).first().waitFor()
    await frame(page)
  }

  const cora = await open('cora', '/structure/newsletter;weekend')
  await cora.getByText('Next: In Review').waitFor()
  await frame(cora)
  await click(cora, 'Move to In Review', 'Approvals still needed')
  const eddie = await open('eddie', '/structure/newsletter;weekend')
  await click(eddie, 'Show changes', 'nine')
  await click(eddie, 'Approve and move to Approved', 'Ready to publish')
  await click(eddie, 'Publish', 'Published.')
  execFileSync('convert', [
    '-delay',
    '220',
    join(work, 'frame-*.png'),
    '-resize',
    '960',
    '-layers',
    'Optimize',
    join(IMAGES, 'review.gif'),
  ])
}

async function open(user: UserKey, path: string): Promise<Page> {
  const context = await browser.newContext({
    baseURL: `http://localhost:${server.port}`,
    viewport: {width: 1280, height: 720},
    reducedMotion: 'reduce',
  })
  await logIn(context, lake, user, {showsDetails: false})
  const page = await context.newPage()
  await page.goto(path)
  return page
}

async function shoot(page: Page, path: string): Promise<void> {
  await page.mouse.move(0, 0)
  await page.evaluate('document.activeElement?.blur()')
  await page.waitForTimeout(2000)
  await page.screenshot({path})
}
