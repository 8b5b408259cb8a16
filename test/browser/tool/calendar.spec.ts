import type {Page} from '@playwright/test'

import {
  BOARD,
  button,
  definition,
  dialog,
  draft,
  expect,
  expectAccessible,
  oldEntry,
  release,
  script,
  story,
  test,
  titleField,
} from '../harness'

const TOOL = '[data-testid=workflows-tool]'
const cell = (page: Page, day: string) => page.getByRole('cell', {name: day, exact: true})
const handle = (page: Page) => button(page, 'Move the deadline of Launch')

test('the calendar shows what is planned, and moves a deadline', async ({lake, open}) => {
  const weekdays = ['mon', 'tue', 'wed', 'thu', 'fri']
  const statuses = [{...oldEntry('draft', 'Draft'), event: 'setDeadline', deadline: '2099-06-25'}]
  lake.seed([
    definition({workingDays: {timeZone: 'UTC', weekdays, holidays: ['2099-06-01']}}),
    draft(),
    draft({_id: 'versions.spring.menu', title: 'Menu'}),
    {...release('spring'), state: 'scheduled', publishAt: '2099-06-12T09:00:00Z'},
    ...Array.from({length: 120}, (_, at) => story(`Story ${100 + at}`, 'draft', 0, {statuses})),
  ])
  const page = await open('eddie', `${BOARD}/calendar?workflows[day]=2099-06-10`, {
    colorScheme: 'dark',
    // So low that the month has to scroll.
    viewport: {width: 1400, height: 560},
  })
  const expectDeadline = async (name: string, day: string) => {
    await expect(cell(page, name)).toContainText('Launch')
    await expect
      .poll(() => Object(lake.document('drafts.launch')).statuses.at(-1).deadline)
      .toBe(day)
  }
  await expect(cell(page, 'Friday, June 12').getByRole('link')).toHaveText([
    /^Spring Release · Publishes at 9:00.AM 1 of 1 not approved$/,
    /^Menu Publishes at 9:00.AM · Draft · Spring Not approved$/,
  ])
  await expect(page.getByRole('columnheader').first()).toHaveText('Sun')
  await expect(cell(page, 'Monday, June 1')).toContainText('Day off')
  await expect(page.getByText('Day off')).toHaveCount(11)

  await script(lake, 'cora', {type: 'setDeadline', date: '2099-06-10'})
  await expectDeadline('Wednesday, June 10', '2099-06-10')
  await expectAccessible(page, TOOL)

  await cell(page, 'Wednesday, June 10').getByRole('link').hover()
  await page.mouse.down()
  const target = await cell(page, 'Saturday, June 6').boundingBox()
  await page.mouse.move(Number(target?.x) + 50, Number(target?.y) + 50, {steps: 4})
  await expect(page.getByText('Over Saturday, June 6.')).toBeAttached()
  await page.mouse.up()
  await expectDeadline('Saturday, June 6', '2099-06-06')

  await handle(page).press('Space')
  await expect(page.getByText('Over Saturday, June 6.')).toBeAttached()
  await page.keyboard.press('ArrowRight')
  await expect(page.getByText('Over Sunday, June 7.')).toBeAttached()
  await page.keyboard.press('ArrowDown')
  await expect(page.getByText('Over Sunday, June 14.')).toBeAttached()
  await page.keyboard.press('Space')
  await expectDeadline('Sunday, June 14', '2099-06-14')
  await expect(handle(page)).toBeFocused()

  await button(page, '117 more on Thursday, June 25').click()
  await button(dialog(page), 'Next').click()
  await expect(dialog(page).getByRole('link').first()).toContainText('Story 125')
  await expect(dialog(page).getByRole('link')).toHaveCount(25)
  await page.keyboard.press('Escape')

  await button(page, 'Week').click()
  await button(page, 'Next week').click()
  await expect(page.getByRole('cell')).toHaveCount(7)
  await page.emulateMedia({colorScheme: 'light'})
  await page.setViewportSize({width: 375, height: 700})
  await expect(page.getByRole('region', {name: 'Sunday, June 14'})).toContainText('Launch')
  await expectAccessible(page, TOOL)
  await handle(page).click()
  await dialog(page).getByLabel('Deadline', {exact: true}).fill('2099-06-16')
  await button(dialog(page), 'Set the deadline').click()
  await expect(page.getByRole('region', {name: 'Tuesday, June 16'})).toContainText('Launch')
  await handle(page).click()
  await button(dialog(page), 'Remove the deadline').click()
  await expect(page.getByText('Nothing is planned for these days.')).toBeVisible()

  await button(page, 'Previous week').click()
  await page.getByRole('link', {name: /^Menu/}).click()
  await expect(titleField(page)).toHaveValue('Menu')
  await expect(page).toHaveURL(/perspective=spring/)
})
