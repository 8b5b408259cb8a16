import type {Page} from '@playwright/test'

import type {Lake} from '../../../dev-studio/lake'
import {
  action,
  ARTICLE,
  button,
  chooseFromMenu,
  chip,
  clickPublish,
  definition,
  dialog,
  draft,
  eventsOf,
  expect,
  expectHeldBack,
  expectStage,
  holdRequest,
  menuItem,
  offRamp,
  ourRequests,
  panel,
  release,
  script,
  starter,
  test,
  titleField,
  validationButton,
} from '../harness'

const OWN = '/own-actions/structure/article;launch'
const VERSION = 'versions.spring.launch'
const stopped = (page: Page) => page.getByRole('dialog', {name: 'Stopped by the workflow'})

async function expectStopped(page: Page, reason: string | RegExp) {
  await expect(stopped(page)).toContainText(reason)
  await button(stopped(page), 'Close').click()
}

async function approve(lake: Lake, id = 'launch', submit = {type: 'move', to: 'in-review'}) {
  await script(lake, 'cora', submit, id)
  await script(lake, 'eddie', {type: 'approve', advance: true}, id)
}

const publish = (lake: Lake) =>
  lake.client('eddie').action({
    actionType: 'sanity.action.document.publish',
    draftId: 'drafts.launch',
    publishedId: 'launch',
  })

async function editLive(lake: Lake, _id: string, fields: object) {
  await lake.client('eddie').create({...lake.document('launch'), ...fields, _id})
}

test("a site's own actions meet the same gates", {tag: '@install'}, async ({lake, open}) => {
  const simple = starter('simple')
  Object.assign(simple.stages[1], {lockEditing: true})
  lake.seed([simple, draft()])
  const page = await open('eddie', OWN)
  await expectStage(page, 'Draft')
  await chooseFromMenu(page, 'Ship it')
  await expectStopped(page, 'document must reach Approved')

  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  await expectStage(page, 'In Review')
  for (const name of ['Shout', 'Bin it']) {
    await (await menuItem(page, name)).click()
    await expectStopped(page, 'Editing is locked at the In Review stage')
  }
  await expect(await menuItem(page, 'Delete')).toBeDisabled()
  await page.keyboard.press('Escape')

  await action(page, 'Approve and move to Approved').click()
  await expectStage(page, 'Approved')
  await chooseFromMenu(page, 'Date and ship')
  await expectStopped(page, /The changes are in publishedAt.*ignoreFields/)
  expect(lake.document('launch')).toBeUndefined()

  lake.seed([{...simple, ignoreFields: ['publishedAt']}])
  await expect(panel(page)).not.toContainText('changed since it was approved')
  await chooseFromMenu(page, 'Date and ship')
  await expect
    .poll(() => lake.document('launch'))
    .toMatchObject({title: 'Launch', publishedAt: expect.any(String)})
  await expect(panel(page)).not.toContainText('changed since it was approved')
})

test(
  "so do a plugin's delete by a transaction, and a client that the site makes for itself",
  {tag: '@install'},
  async ({lake, open}) => {
    lake.seed([starter('simple', {unpublishRoles: ['administrator']}), draft({_id: 'launch'})])
    await editLive(lake, 'drafts.launch', {title: 'Corrected'})
    const page = await open('eddie', OWN)
    await expectStage(page, 'Draft')
    await chooseFromMenu(page, 'Wipe it')
    await expectStopped(page, 'Only someone with the role Administrator')
    await chooseFromMenu(page, 'Send it')
    await expectStopped(page, 'document must reach Approved')
    expect(lake.document('launch').title).toBe('Launch')

    await approve(lake)
    await chooseFromMenu(page, 'Send it')
    await expect.poll(() => lake.document('launch').title).toBe('Corrected')
  },
)

test("a colleague's keystroke between the check and the publish does not go live", async ({
  lake,
  open,
}) => {
  lake.seed([starter('simple'), draft()])
  await approve(lake)
  const page = await open('eddie', ARTICLE)
  const isPublish = /\/data\/actions\/.*document\.publish/
  const letGo = await holdRequest(page, isPublish)
  await Promise.all([page.waitForRequest(isPublish), clickPublish(page)])
  await lake.client('cora').patch('drafts.launch').set({title: 'Sneaked in'}).commit()
  letGo()
  await expectStopped(page, 'changed since it was approved')
  expect(lake.document('launch')).toBeUndefined()
})

test('a page that was published from Studio can be assigned and held, also after a reload', async ({
  lake,
  open,
}) => {
  lake.seed([
    definition({offRamps: [offRamp('On Hold', {allowedRoles: ['editor']})]}),
    draft({status: 'approved'}),
  ])
  const page = await open('eddie', ARTICLE)
  await clickPublish(page)
  await expect.poll(() => lake.document('drafts.launch')).toBeUndefined()
  await expect(page.getByText('was published')).toBeVisible()
  await expect(chip(page, 'On Hold')).toBeEnabled()
  await expect(panel(page).getByRole('combobox', {name: 'Writer'})).toBeEnabled()

  await page.reload()
  await chip(page, 'On Hold').click()
  await dialog(page).getByLabel('Reason').fill('Legal threat')
  await button(dialog(page), 'Move to On Hold').click()
  await expectStage(page, 'On Hold')

  const contributor = await open('cora', ARTICLE)
  await expectStage(contributor, 'On Hold')
  await expect(await menuItem(contributor, 'Discard changes')).toBeDisabled()
})

test('a draft does not undo what a release published, until someone says why it should', async ({
  lake,
  open,
}) => {
  lake.seed([starter('simple'), release('spring'), draft()])
  await approve(lake)
  await lake
    .client('eddie')
    .create({...lake.document('drafts.launch'), _id: VERSION, title: 'Corrected'})
  await approve(lake, VERSION, {type: 'restart'})
  await lake.client('ada').releases.publish({releaseId: 'spring'})

  const page = await open('eddie', ARTICLE)
  await expect(panel(page)).toContainText('Publishing would overwrite its changes to Title')
  await expect(action(page, 'Publish')).toBeDisabled()
  await expectHeldBack(page)
  await button(panel(page), 'Overwrite…').click()
  await button(dialog(page), 'Show changes').click()
  await expect(dialog(page).locator('del')).toContainText('Corrected')
  await dialog(page).getByRole('textbox').fill('The correction was wrong')
  await button(dialog(page), 'Overwrite').click()
  await clickPublish(page)
  await expect.poll(() => lake.document('launch')?.title).toBe('Launch')
  expect(eventsOf(lake, 'launch').at(-1)).toBe('overwrite')
})

test(
  'a release does not undo a fix that was published since',
  {tag: '@install'},
  async ({lake, open, pageErrors}) => {
    lake.seed([starter('simple'), release('spring'), draft()])
    await approve(lake)
    await publish(lake)
    await editLive(lake, VERSION, {title: 'Spring'})
    await approve(lake, VERSION, {type: 'restart'})
    const page = await open('ada', '/default/releases/spring')
    const run = async () => {
      await page.getByTestId('publish-all-button').click()
      await page.getByTestId('confirm-button').click()
    }
    await expect(page.getByTestId('publish-all-button')).toBeEnabled()

    await editLive(lake, 'drafts.launch', {language: 'nb'})
    await approve(lake, 'launch', {type: 'restart'})
    await publish(lake)
    // The page that was open has not looked again, and a fresh one has.
    await run()
    await expectStopped(page, 'Publishing would overwrite its changes to Language')
    await page.reload()
    await expect(page.getByText('Errors (1)')).toBeVisible()
    await expect(page.getByTestId('publish-all-button')).toBeDisabled()

    await button(page, 'Show why').click()
    await button(stopped(page), 'Overwrite…').click()
    const overwrite = page.getByRole('dialog', {name: 'Overwrite the live document'})
    await overwrite.getByRole('textbox').fill('The language is set elsewhere')
    await button(overwrite, 'Overwrite').click()
    await expectStopped(page, 'This copy may now overwrite')
    await run()
    await expect.poll(() => lake.document('launch')?.title).toBe('Spring')
    // Studio logs a release that did not run.
    expect(pageErrors.splice(0)).toEqual([
      expect.objectContaining({message: expect.stringContaining('would overwrite')}),
    ])
  },
)

test('reverting a release at once waits for someone to say why', async ({lake, open}) => {
  lake.seed([starter('simple'), release('spring'), draft()])
  await approve(lake)
  await publish(lake)
  await editLive(lake, VERSION, {title: 'Spring'})
  await approve(lake, VERSION, {type: 'restart'})
  await lake.client('ada').releases.publish({releaseId: 'spring'})

  const page = await open('ada', '/default/releases/spring')
  await button(page, 'Revert release').click()
  await dialog(page).getByRole('checkbox').check()
  await page.getByTestId('confirm-button').click()
  await expect(stopped(page)).toContainText('Publishing would overwrite its changes to Title')
  expect(lake.document('launch')?.title).toBe('Spring')
})

test('"Copy to drafts" does not replace a draft that I am locked out of', async ({lake, open}) => {
  lake.seed([
    definition({review: {lockEditing: true}}),
    release('spring'),
    draft(),
    draft({_id: VERSION, title: 'Spring'}),
  ])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  const page = await open('eddie', `${ARTICLE}?perspective=spring`)
  await expect(titleField(page)).toHaveValue('Spring')
  await page.getByTestId('document-header-Spring-chip').click({button: 'right'})
  await page.getByText('Copy version to').hover()
  await page.getByRole('menuitem', {name: /Draft/}).click()
  await page.getByTestId('confirm-button').click()
  await expectStopped(page, 'Editing is locked at the In Review stage')
  expect(lake.document('drafts.launch')).toMatchObject({title: 'Launch', status: 'in-review'})
})

test('a paused scheduled draft can be edited, and "Publish now" waits for its review', async ({
  lake,
  open,
}) => {
  const metadata = {
    title: 'Launch',
    releaseType: 'scheduled',
    cardinality: 'one',
    intendedPublishAt: '2099-01-01T09:00:00Z',
  }
  lake.seed([
    starter('simple'),
    {...release('later'), metadata},
    draft({_id: 'versions.later.launch'}),
  ])
  await approve(lake, 'versions.later.launch')
  const page = await open('ada', `${ARTICLE},scheduledDraft=later`)
  await expectStage(page, 'Approved')
  await titleField(page).fill('Swapped')
  await expect(panel(page)).toContainText('changed since it was approved')
  await expect(
    action(page, 'Schedule publish').or(action(page, 'Send for review again')),
  ).toBeVisible()
  await expect.poll(() => lake.document('versions.later.launch')?.title).toBe('Swapped')

  await page.getByTestId('document-header-Launch-chip').click({button: 'right'})
  await page.getByRole('menuitem', {name: 'Publish now'}).click()
  await page.getByTestId('confirm-button').click()
  await expectStopped(page, 'changed since it was approved')
  expect(lake.document('launch')).toBeUndefined()
})

test('a page that refers to an unpublished author can be reviewed, and not published', async ({
  lake,
  open,
}) => {
  const subject = {
    _type: 'reference',
    _ref: 'ann',
    _weak: true,
    _strengthenOnPublish: {type: 'author'},
  }
  lake.seed([
    starter('simple', {documentType: 'profile'}),
    {_id: 'drafts.ann', _type: 'author', title: 'Ann'},
    draft({_type: 'profile', subject}),
  ])
  const path = '/default/structure/profile;launch'
  const writer = await open('cora', path)
  await validationButton(writer).click()
  await expect(writer.getByText('Referenced document must be published').first()).toBeVisible()
  await action(writer, 'Move to In Review').click()
  await expectStage(writer, 'In Review')

  const page = await open('eddie', path)
  await action(page, 'Approve and move to Approved').click()
  await expectStage(page, 'Approved')
  await expect(action(page, 'Publish')).toBeDisabled()
  await lake.client('ada').action({
    actionType: 'sanity.action.document.publish',
    draftId: 'drafts.ann',
    publishedId: 'ann',
  })
  await clickPublish(page)
  await expect.poll(() => lake.document('launch')?.status).toBe('approved')
})

test("typing in a version makes no request for each keystroke, with its release's page open too", async ({
  lake,
  open,
}) => {
  lake.seed([starter('simple'), release('spring'), draft({_id: 'launch'}), draft({_id: VERSION})])
  await approve(lake, VERSION)
  const overview = await open('ada', '/default/releases/spring')
  await expect(overview.getByTestId('publish-all-button')).toBeEnabled()
  const page = await open('cora', `${ARTICLE}?perspective=spring`)
  await expectStage(page, 'Approved')
  await expect(panel(page).getByRole('option', {name: /Eddie/}).first()).toBeAttached()

  const before = ourRequests(lake).length
  await titleField(page).pressSequentially(' in spring', {delay: 150})
  await expect(overview.getByText('Errors (1)')).toBeVisible()
  await expect(panel(page)).toContainText('changed since it was approved')
  // Each of the two pages may ask once which of the version's fields are stored.
  expect(ourRequests(lake).length - before).toBeLessThanOrEqual(2)
})

test("restoring a revision brings back a type's own `assignments` that is not a list", async ({
  lake,
  open,
}) => {
  lake.seed([
    definition({documentType: 'lesson'}),
    draft({_type: 'lesson', assignments: 'Read chapter 1'}),
  ])
  const first = lake.document('drafts.launch')?._rev
  await lake.client('eddie').patch('drafts.launch').set({assignments: 'Oops'}).commit()
  const page = await open('eddie', `/own-fields/structure/lesson;launch,rev=${first}`)
  await button(page, 'Revert to revision').click()
  await button(page, 'Confirm').click()
  await expect.poll(() => lake.document('drafts.launch')?.assignments).toBe('Read chapter 1')
})
