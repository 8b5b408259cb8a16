import type {Page} from '@playwright/test'
import {setWorkflowAbsence} from 'sanity-plugin-workflows/engine'

import {
  BOARD,
  button,
  definition,
  dialog,
  draft,
  expect,
  expectAccessible,
  openTrail,
  ourRequests,
  panel,
  row,
  script,
  task,
  test,
  trailOf,
} from '../harness'

const TOOL = '[data-testid=workflows-tool]'
const PANEL = 'section[aria-label=Workflow]'
const PHONE = {width: 390, height: 800}
const region = (page: Page, name: string) => page.getByRole('region', {name, exact: true})
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString()
const day = (days: number) => inDays(days).slice(0, 10)
const shot = (page: Page, name: string) =>
  page.screenshot({path: test.info().outputPath(`${name}.png`)})

test('a deadline is set under a lock, and a deputy finds the work of someone who is away', async ({
  lake,
  open,
}) => {
  lake.seed([
    definition({
      draft: {taskTemplates: [task('Pitch it', {assigneeRole: 'writer'})]},
      review: {requiredApprovals: 1, approverRoles: ['editor'], lockEditing: true},
    }),
    draft(),
    ...['calm', 'soon', 'theirs'].map((id) => draft({_id: `drafts.${id}`, title: id})),
  ])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  for (const id of ['calm', 'soon'])
    await script(lake, 'ada', {type: 'assign', role: 'editor', userId: 'peddie'}, id)
  await script(lake, 'ada', {type: 'setDeadline', date: day(30)}, 'soon')
  await script(lake, 'ada', {type: 'assign', role: 'writer', userId: 'pcora'}, 'theirs')
  await script(lake, 'ada', {type: 'assign', role: 'writer', userId: 'pcora'})
  const cora = {client: lake.client('cora'), currentUserId: 'pcora'}
  await setWorkflowAbsence({...cora, until: day(9), deputyId: 'peddie'})

  const page = await open('eddie', `${BOARD}/inbox`)
  const assigned = region(page, 'Assigned to me')
  await expect(assigned.getByRole('link')).toHaveText(['soon', 'calm', 'theirs'])
  await expect(row(assigned, 'theirs')).toContainText('For Cora Contributor')
  await expect(row(assigned, 'calm')).not.toContainText('For ')
  await expect(region(page, 'My open tasks')).toContainText(/For Cora Contributor.*Pitch it/)
  await shot(page, 'deputy')
  await button(page, 'I am away').click()
  await dialog(page).getByLabel('Last day away').fill(day(-2))
  await expect(button(dialog(page), 'Save')).toBeDisabled()
  await dialog(page).getByLabel('Last day away').fill(day(5))
  await dialog(page).getByLabel('Who stands in').selectOption('Ada Admin')
  await expectAccessible(page, '[role=dialog]')
  await shot(page, 'away-dialog')
  await button(dialog(page), 'Save').click()
  await expect(page.getByText(/You are away until .*, and Ada Admin stands in/)).toBeVisible()
  await expect(assigned.getByRole('link')).toHaveText(['soon', 'calm'])
  await expectAccessible(page, TOOL)

  await row(page, 'Launch').getByRole('link').click()
  await expect(panel(page)).toContainText(/Eddie Editor is away until .*, and Ada Admin stands in/)
  await expect(panel(page).getByRole('combobox', {name: 'Writer'})).toContainText(
    'Cora Contributor (away until',
  )
  await expect(panel(page)).toContainText('Editing is locked')
  for (const [label, days, said] of [
    ['Set a deadline', 2, 'The deadline is near'],
    ['Change the deadline', -2, 'The deadline was missed'],
  ] as const) {
    await button(panel(page), label).click()
    await dialog(page).getByLabel('Deadline', {exact: true}).fill(day(days))
    await button(dialog(page), 'Set the deadline').click()
    await expect(panel(page)).toContainText(said)
  }
  await expectAccessible(page, PANEL)
  await shot(page, 'panel')
  await button(panel(page), 'Change the deadline').click()
  await shot(page, 'deadline-dialog')
  await button(dialog(page), 'Remove the deadline').click()
  await expect(panel(page)).not.toContainText('The deadline')
  expect(trailOf(lake).flatMap(({deadline}) => deadline ?? [])).toHaveLength(2)
  await expect(await openTrail(page)).toContainText(/Removed the deadline.*Set the deadline to \w/)

  await page.getByRole('link', {name: 'Workflows'}).click()
  await page.getByRole('tab', {name: 'Audit'}).click()
  await page.getByLabel('Event').selectOption('Set or removed a deadline')
  await expect(page.getByText('4 entries were found.')).toBeVisible()
  await page.getByRole('tab', {name: 'My work'}).click()
  await button(page, 'I am back').click()
  await expect(row(assigned, 'theirs')).toBeVisible()
  expect(ourRequests(lake).filter(({query}) => query.tag.endsWith('checks'))).toEqual([])
})

test('working days and checks are set up in the form, and an owner checks the oldest pages', async ({
  lake,
  open,
}) => {
  const old = (id: string, daysAgo: number) =>
    draft({_id: id, title: id, _createdAt: inDays(-daysAgo), _updatedAt: inDays(-daysAgo)})
  const imported = {timeZone: 'Europe/Olso', weekdays: ['mon'], holidays: ['03/04/2027']}
  const checked = {keepRecord: true, reviewEveryDays: 90, ownerRoles: ['editor']}
  lake.seed([
    definition(checked),
    definition({...checked, _id: 'drafts.desk', workingDays: imported}),
    old('launch', 400),
    ...[1, 2, 3, 4, 5, 6].map((n) => old(`page${n}`, 200 - n)),
    old('fresh', 10),
  ])

  const page = await open('eddie', `${BOARD}/inbox`, {
    colorScheme: 'dark',
    timezoneId: 'Europe/Oslo',
    viewport: PHONE,
  })
  const due = region(page, 'Live pages to check')
  await expect(due).toContainText(/launch.*page1.*page4.*2 more pages are due/)
  await expectAccessible(page, TOOL)
  await shot(page, 'checks')
  await button(row(due, 'page1'), 'Still correct').click()
  await expect(due).toContainText(/page5.*One more page is due/)
  await page.getByRole('tab', {name: 'Insights'}).click()
  await expect(page.getByText('75% of the live pages are overdue: 6 of 8.')).toBeVisible()

  await page.getByRole('tab', {name: 'My work'}).click()
  await row(due, 'launch').getByRole('link', {name: 'Edit'}).click()
  await expect(panel(page)).toContainText('is due for a check')
  await expectAccessible(page, PANEL)
  await shot(page, 'due')
  const {_rev} = lake.document('launch')
  await expect(button(panel(page), 'Still correct')).toBeVisible()
  await button(panel(page), 'Set a deadline').click()
  await dialog(page).getByLabel('Deadline', {exact: true}).fill(day(30))
  await button(dialog(page), 'Set the deadline').click()
  // The pane now shows a draft, and a person vouches only for what they see.
  await expect(panel(page)).toContainText(/The deadline is \w.*choose Published/)
  await expect(button(panel(page), 'Still correct')).toBeHidden()
  await page.getByRole('button', {name: 'Published'}).click()
  await button(panel(page), 'Still correct').click()
  await expect(panel(page)).toContainText('The next check is due on')
  expect(lake.document('launch')._rev).toBe(_rev)
  await page.goto('/default/structure/article;fresh')
  await expect(panel(page)).toContainText('The first check of the live page is due on')

  await page.setViewportSize({width: 1280, height: 1100})
  await page.goto('/default/structure/workflowDefinition;desk')
  await page.getByRole('tab', {name: 'Time'}).click()
  const days = page.getByTestId('field-workingDays')
  await expect(days).toContainText('"03/04/2027" could be 2027-04-03 or 2027-03-04')
  await expect(
    page.getByTestId('field-workingDays.timeZone').getByTestId('input-validation-icon-error'),
  ).toBeVisible()
  await shot(page, 'form-problems')
  await button(days, 'Use my time zone, Europe/Oslo').click()
  await button(days, 'Remove the holiday on 03/04/2027').click()
  await days.getByRole('checkbox', {name: 'Friday'}).check()
  await days.getByLabel('Date of a holiday').fill('2027-05-17')
  await button(days, 'Add the holiday').click()
  await expect
    .poll(() => lake.document('drafts.desk').workingDays)
    .toMatchObject({timeZone: 'Europe/Oslo', weekdays: ['mon', 'fri'], holidays: ['2027-05-17']})
  await expect(region(page, 'Preview')).toContainText(
    /Only Monday and Friday count .* Europe\/Oslo\. One holiday.*every 90 days, by Editor/,
  )
  await expectAccessible(page, '[data-testid=field-workingDays]')
  await button(days, 'Count every day again').click()
  await expect.poll(() => lake.document('drafts.desk').workingDays).toBeUndefined()
  await button(days, 'Count only working days').click()
  await expect(days.getByRole('checkbox', {checked: true})).toHaveCount(5)
  await shot(page, 'form')
})
