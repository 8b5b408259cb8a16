import type {Locator, Page} from '@playwright/test'

import {expect, test} from '.'

const DATASET = 'plain'
const ARTICLE = '/plain/structure/article;launch'

const title = (page: Page): Locator => page.getByTestId('field-title').getByRole('textbox')

test.beforeEach(({lake}) =>
  lake.seed([{_id: 'drafts.launch', _type: 'article', title: 'Launch'}], DATASET),
)

test('an edit is published, and a second browser sees it live', async ({lake, open}) => {
  const eddie = await open('eddie', ARTICLE)
  const vic = await open('vic', ARTICLE)
  await expect(title(vic)).toHaveValue('Launch')

  await title(eddie).fill('Lift-off')
  await expect(title(vic)).toHaveValue('Lift-off')
  await eddie.getByTestId('action-publish').click()

  await expect.poll(() => lake.document('launch', DATASET)?.title).toBe('Lift-off')
  // Eddie's presence shows as his initials in the list.
  await expect(vic.locator('a[href$=launch]')).toContainText('EE')
})

test('creating a task provisions the addon dataset', async ({lake, open}) => {
  const page = await open('ada', ARTICLE)
  await page.getByTestId('tasks-toolbar').click()
  await page.getByRole('button', {name: 'New task', exact: true}).click()
  await page.getByPlaceholder('Task title').fill('Check the facts')
  await page.getByRole('button', {name: 'Create Task'}).click()

  await expect
    .poll(() => lake.documents(`${DATASET}-comments`))
    .toMatchObject([{title: 'Check the facts', createdByUser: expect.any(String)}])
})

test('a draft can be scheduled', async ({lake, open}) => {
  const page = await open('ada', ARTICLE)
  await expect(title(page)).toHaveValue('Launch')
  await page.getByTestId('action-menu-button').click()
  await page.getByRole('menuitem', {name: 'Schedule publish'}).click()
  await page.getByRole('dialog').getByRole('textbox').fill('Jan 1, 2099 09:00')
  await page.keyboard.press('Tab')
  await page.getByRole('dialog').getByRole('button', {name: 'Schedule', exact: true}).click()

  await expect
    .poll(() => lake.documents(DATASET).find(({_type}) => _type === 'system.release'))
    .toMatchObject({state: 'scheduled', metadata: {cardinality: 'one'}})
})

test('an earlier revision can be restored', async ({lake, open}) => {
  const first = lake.document('drafts.launch', DATASET)?._rev
  await lake
    .client('eddie', {dataset: DATASET})
    .patch('drafts.launch')
    .set({title: 'Oops'})
    .commit()

  const page = await open('ada', `${ARTICLE},rev=${first}`)
  await expect(title(page)).toHaveValue('Launch')
  await page.getByRole('button', {name: 'Revert to revision'}).click()
  await page.getByRole('button', {name: 'Confirm'}).click()

  await expect.poll(() => lake.document('drafts.launch', DATASET)?.title).toBe('Launch')
})

test('an uncaught error in the page is collected', async ({open, pageErrors}) => {
  const page = await open('ada', ARTICLE)
  await page.evaluate(() => void Promise.reject(new Error('On purpose')))
  await expect.poll(() => pageErrors.splice(0)).toMatchObject([{message: 'On purpose'}])
})
