import type {Locator, Page} from '@playwright/test'

import {
  action,
  button,
  clickPublish,
  definition,
  dialog,
  expect,
  expectAccessible,
  footer,
  openFromList,
  panel,
  test,
} from '../harness'

const CONDITION = '[data-testid^=field-stages][data-testid$=".condition"]'
const OWN_GROQ = 'count(string::split(title, " ")) > 3'

const row = (field: Locator, number: number): Locator =>
  field.getByRole('group', {name: `Condition ${number}`})

async function add(field: Locator, number: number, title: string): Promise<Locator> {
  await button(field, number === 1 ? 'Add a condition' : 'Add another').click()
  await expect(row(field, number).getByLabel('Field')).toBeFocused()
  await row(field, number).getByLabel('Field').selectOption(title)
  return row(field, number).getByLabel('Value')
}

async function look(page: Page, name: string, selector: string): Promise<void> {
  await page.locator(selector).scrollIntoViewIfNeeded()
  await page.screenshot({path: test.info().outputPath(`${name}.png`)})
  await expectAccessible(page, selector)
}

test('an author picks conditions from the schema, and editors read them as sentences', async ({
  lake,
  open,
}) => {
  lake.seed([
    definition({_id: 'drafts.desk', documentType: 'profile', filter: OWN_GROQ}),
    {_id: 'ann', _type: 'author', title: 'Ann'},
    {_id: 'drafts.star', _type: 'profile', title: 'Star', fee: 10},
  ])
  const page = await open('ada', '/default/structure/workflowDefinition;desk')
  const stored = () => lake.document('drafts.desk')
  const condition = page.locator(CONDITION)
  const when = 'Subject is “Ann” or Fee is more than 1,000.05'

  await test.step('a condition is built, and cannot be published without its values', async () => {
    await page
      .getByTestId('field-stages')
      .getByRole('button', {name: /^In Review/})
      .click()
    await dialog(page).getByRole('tab', {name: 'Entry', exact: true}).click()
    await (await add(condition, 1, 'Subject')).selectOption('Ann')
    const fee = await add(condition, 2, 'Fee')
    await expect(row(condition, 2)).toContainText('filled in Fee, that counts as a match')
    await expect(condition.getByTestId('input-validation-icon-error')).toBeVisible()
    await expect(action(page, 'Publish')).toBeDisabled()
    await fee.pressSequentially('1000.05')
    await condition.getByLabel('How many conditions').selectOption('Any one of these is enough')
    await (await add(condition, 3, 'Embargo')).fill('2026-03-01')
    await expect(condition).toContainText('Embargo is before Mar 1, 2026')
    await look(page, 'condition', CONDITION)
    await button(condition, 'Remove condition 3').click()
    await expect(condition).toContainText(`This stage is needed when ${when}.`)
    await page.keyboard.press('Escape')
    await expect.poll(stored).toMatchObject({
      filter: OWN_GROQ,
      stages: [{}, {condition: 'subject._ref == "ann" || fee > 1000.05'}, {}],
    })
    const summary = page.getByRole('region', {name: 'Preview'})
    await expect(summary.getByRole('listitem').filter({hasText: 'In Review:'})).toHaveText(
      `In Review: Only needed when ${when}.`,
    )
    await look(page, 'summary', 'section[aria-label=Preview]')
  })

  await test.step('hand-written GROQ stays until it is cleared, in a narrow, dark form', async () => {
    await page.getByRole('tab', {name: 'Rules'}).click()
    await page.emulateMedia({colorScheme: 'dark'})
    const size = page.viewportSize()
    await page.setViewportSize({width: 380, height: 800})
    await button(page, 'More options').click()
    const filter = page.getByTestId('field-filter')
    await expect(filter.getByRole('textbox')).toHaveValue(OWN_GROQ)
    await filter.getByRole('textbox').clear()
    await button(filter, 'Choose from the fields instead').click()
    const title = await add(filter, 1, 'Title')
    await row(filter, 1).getByLabel('Comparison').selectOption('is not')
    await title.pressSequentially('" || $&')
    await expect.poll(() => stored()?.filter).toBe('title != "\\" || $&"')
    await look(page, 'filter', '[data-testid=field-filter]')
    if (size) await page.setViewportSize(size)
    // Clicked sooner, Studio can judge the click by the error that the missing value had.
    await expect(footer(page)).not.toContainText('Saving')
    await clickPublish(page)
    await expect.poll(() => lake.document('desk')?.filter).toContain('title != ')
  })

  await page.getByRole('link', {name: 'Profile', exact: true}).click()
  await openFromList(page, 'Star')
  await expect(button(page, 'In Review, skipped')).toBeVisible()
  await expect(panel(page)).toContainText(`In Review is only needed when ${when}.`)
  await page.screenshot({path: test.info().outputPath('panel.png')})
})
