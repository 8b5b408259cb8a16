import type {Lake} from '../../../dev-studio/lake'
import {
  ARTICLE,
  BOARD,
  button,
  clickPublish,
  dialog,
  draft,
  eventsOf,
  expect,
  expectAccessible,
  expectStage,
  menuItem,
  openTrail,
  panel,
  release,
  script,
  starter,
  test,
} from '../harness'

const VERSION = 'versions.spring.launch'
const IDS = {draftId: 'drafts.launch', publishedId: 'launch'}

async function goLive(lake: Lake, fields = {}) {
  lake.seed([starter('simple', fields), draft()])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  await script(lake, 'eddie', {type: 'approve', advance: true})
  await lake.client('eddie').action({actionType: 'sanity.action.document.publish', ...IDS})
}

async function scheduleUpdate(lake: Lake) {
  lake.seed([release('spring')])
  await lake.client('cora').create({...lake.document('launch'), _id: VERSION, title: 'Update'})
  await script(lake, 'cora', {type: 'restart'}, VERSION)
  await script(lake, 'eddie', {type: 'approve', advance: true}, VERSION)
  await lake
    .client('ada')
    .releases.schedule({releaseId: 'spring', publishAt: '2099-01-01T09:00:00Z'})
}

const shot = (page, name: string) => page.screenshot({path: test.info().outputPath(`${name}.png`)})

test('Unpublish names the schedule that would bring the page back, and its release asks before it does', async ({
  lake,
  open,
}) => {
  await goLive(lake)
  await scheduleUpdate(lake)
  const page = await open('ada', `${ARTICLE}?perspective=published`)
  await expectStage(page, 'Approved')
  await page.getByTestId('pane-footer').getByRole('button', {name: 'Unpublish'}).click()
  await expect(dialog(page)).toContainText('The release "Spring" is scheduled for Jan 1, 2099')
  await shot(page, 'before')
  await expectAccessible(page, '[role=dialog]')
  await button(dialog(page), 'Unschedule the release').click()
  await expect(dialog(page)).toContainText('The release "Spring" has a version of this document')
  expect(lake.document('_.releases.spring').state).toBe('active')
  await button(dialog(page), 'Continue').click()
  await page.getByTestId('confirm-button').click()
  await expect.poll(() => eventsOf(lake).at(-1)).toBe('takeDown')

  await page.goto('/default/releases/spring')
  const run = async () => {
    await page.getByTestId('publish-all-button').click()
    await page.getByTestId('confirm-button').click()
  }
  const question = page.getByRole('dialog', {name: 'This puts back what was taken down'})
  await run()
  await expect(question).toContainText('Ada Admin took this document down')
  await shot(page, 'release')
  await button(question, 'Cancel').click()
  await expect(page.getByText('This document was taken down after it was approved')).toBeVisible()
  expect(lake.document('launch')).toBeUndefined()
  await run()
  await button(question, 'Put it back').click()
  await expect.poll(() => lake.document('launch')?.title).toBe('Update')
})

test('a page that is down says who took it down and why, is not listed as ready, and can be put back by hand', async ({
  lake,
  open,
}) => {
  await goLive(lake, {unpublishRoles: ['reviewer']})
  await scheduleUpdate(lake)
  await script(lake, 'cora', {type: 'requestUnpublishing', reason: 'Sold out'})
  const page = await open('eddie', ARTICLE, {colorScheme: 'dark'})
  await (await menuItem(page, 'Delete')).click()
  await expect(dialog(page)).toContainText('The release "Spring" is scheduled')
  await button(dialog(page), 'Cancel').click()
  await button(panel(page), 'Unpublish…').click()
  await expect(dialog(page)).toContainText('The release "Spring" is scheduled')
  await button(dialog(page), 'Unpublish').click()
  await expect(panel(page)).toContainText('Eddie Editor took this document downSold out')
  await expect(panel(page)).not.toContainText('Ready to publish')
  await shot(page, 'down')
  await button(panel(page), 'Unschedule the release').click()
  await button(panel(page), 'Discard that version…').click()
  await button(panel(page), 'Discard').click()
  await expect.poll(() => lake.document(VERSION)).toBeUndefined()

  const inbox = await open('ada', `${BOARD}/inbox`)
  await expect(inbox.getByText('Nothing is waiting for you')).toBeVisible()

  await clickPublish(page)
  await expect(page.getByText('If you publish it, it goes live again.')).toBeVisible()
  await shot(page, 'put-back')
  await page.getByTestId('confirm-popover-confirm-button').click()
  await expect.poll(() => lake.document('launch')?.title).toBe('Launch')
  await expect(panel(page)).not.toContainText('took this document down')
})

test('a deleted page is restored to the first stage, and its trail accuses nobody', async ({
  lake,
  open,
}) => {
  await goLive(lake)
  const page = await open('eddie', ARTICLE)
  await expectStage(page, 'Approved')
  await (await menuItem(page, 'Delete')).click()
  await page.getByTestId('confirm-button').click()
  await expect.poll(() => lake.document('launch')).toBeUndefined()
  await page.goto(ARTICLE)
  await button(page, 'Restore most recent revision').click()
  await expect.poll(() => lake.document('drafts.launch')?.title).toBe('Launch')
  await expectStage(page, 'Draft')
  const trail = await openTrail(page)
  await expect(trail).toContainText('Restored the deleted document')
  await expect(trail).toContainText('Verified')
  await shot(page, 'restored')
})

test('once history has expired, the Audit Trail says so in plain words', async ({lake, open}) => {
  await goLive(lake)
  lake.expireHistory()
  const page = await open('ada', ARTICLE)
  const trail = await openTrail(page)
  await expect(trail).toContainText('Not verified. Part of this round is older than the history')
  await expect(trail.getByRole('alert')).toHaveCount(0)
  await shot(page, 'expired')
})
