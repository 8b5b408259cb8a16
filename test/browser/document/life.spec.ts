import type {Page} from '@playwright/test'
import {createWorkflowNotifier} from 'sanity-plugin-workflows/server'

import {
  action,
  ARTICLE,
  button,
  chip,
  clickPublish,
  dialog,
  draft,
  expect,
  expectHeldBack,
  expectStage,
  openTrail,
  panel,
  release,
  starter,
  test,
  titleField,
  trailOf,
} from '../harness'

async function rewrite(page: Page, title: string) {
  await titleField(page).fill(title)
  await titleField(page).blur()
}

async function sendToFactCheck(page: Page, label: string) {
  await action(page, label).click()
  await button(dialog(page), 'Move to Fact Check').click()
  await expectStage(page, 'Fact Check')
}

/** Closes both tasks in Studio's own sidebar, and moves on. */
async function checkFacts(page: Page) {
  const tasks = panel(page).getByRole('group', {name: 'Tasks'})
  for (const [at, name] of ['Verify names', 'Clear the image rights'].entries()) {
    await tasks.getByRole('link', {name}).click()
    await expect(page.getByPlaceholder('Task title')).toHaveValue(new RegExp(name))
    await button(page, 'To Do').click()
    await page.getByRole('menuitem', {name: 'Done'}).click()
    await expect(tasks).toContainText(`${at + 1} of 2`)
  }
  await action(page, 'Move to In Review').click()
  await expectStage(page, 'In Review')
}

async function takeOffRamp(page: Page, label: string, reason: string) {
  await chip(page, label).click()
  await dialog(page).getByLabel('Reason').fill(reason)
  await button(dialog(page), `Move to ${label}`).click()
  await expectStage(page, label)
}

test(
  'the Newsroom starter takes an article through its whole life',
  {tag: '@install'},
  async ({lake, open}) => {
    test.setTimeout(420_000)
    lake.seed([starter('newsroom'), release('spring'), draft({title: 'Bridge'})])
    const [cora, eddie, ada] = [
      await open('cora', ARTICLE),
      await open('eddie', ARTICLE),
      await open('ada', ARTICLE),
    ]
    const liveTitle = () => lake.document('launch')?.title
    const alarms = async () => {
      const notifier = createWorkflowNotifier({
        client: lake.client('ada'),
        studioUrl: 'http://localhost',
        channels: [],
      })
      lake.settle()
      return (await notifier.sweep()).violations
    }

    await test.step('draft and fact check', async () => {
      await rewrite(cora, 'Bridge to reopen')
      await sendToFactCheck(cora, 'Move to Fact Check')
      await checkFacts(cora)
      await expect(titleField(cora)).not.toBeEditable()
    })

    await test.step('changes requested, approval and publish', async () => {
      await button(panel(eddie), 'Request changes').click()
      await dialog(eddie).getByRole('textbox').fill('Say when')
      await button(dialog(eddie), 'Request changes').click()
      await expect(panel(cora)).toContainText('Say when')
      await expect(action(eddie, 'Resubmit to In Review')).toBeEnabled()
      await rewrite(cora, 'Bridge to reopen in May')
      await action(cora, 'Resubmit to In Review').click()
      await expectStage(eddie, 'In Review')
      await expect(titleField(eddie)).toHaveValue('Bridge to reopen in May')
      await expectHeldBack(eddie)
      await action(eddie, 'Approve and move to Approved').click()
      await clickPublish(eddie)
      await expect.poll(liveTitle).toBe('Bridge to reopen in May')
    })

    await test.step('hold and back', async () => {
      await takeOffRamp(eddie, 'On Hold', 'A complaint')
      await expectHeldBack(eddie)
      await action(eddie, 'Return to Approved').click()
      await clickPublish(eddie)
      await expect
        .poll(() => trailOf(lake, 'launch').at(-1))
        .toMatchObject({fromSlug: 'on-hold', round: 1})
    })

    await test.step('a correction', async () => {
      await expect(chip(eddie, 'In Review')).toHaveAttribute('title', /has to be reviewed again/)
      await rewrite(eddie, 'Bridge to reopen in June')
      await expect(panel(eddie)).toContainText('changed since it was approved')
      await expect(chip(eddie, 'In Review')).toHaveAttribute(
        'title',
        /Fact Check has 2 required tasks/,
      )
      await sendToFactCheck(eddie, 'Send for review again')
      await checkFacts(cora)
      await expectStage(eddie, 'In Review')
      await expect(action(eddie, 'Move to Approved')).toBeDisabled()
      await expectHeldBack(ada)
      await action(ada, 'Approve and move to Approved').click()
      await clickPublish(ada)
      await expect.poll(liveTitle).toBe('Bridge to reopen in June')
    })

    await test.step('a round in a release', async () => {
      await cora.goto(`${ARTICLE}?perspective=spring`)
      await button(cora, 'Add to release').click()
      await expect.poll(() => lake.document('versions.spring.launch')).toBeDefined()
      await rewrite(cora, 'Bridge is open')
      await sendToFactCheck(cora, 'Send for review again')
      await checkFacts(cora)
      await ada.goto('/default/releases/spring')
      await expect(ada.getByText('Errors (1)')).toBeVisible()
      await eddie.goto(`${ARTICLE}?perspective=spring`)
      await action(eddie, 'Approve and move to Approved').click()
      await ada.getByTestId('publish-all-button').click()
      await ada.getByTestId('confirm-button').click()
      await expect.poll(liveTitle).toBe('Bridge is open')
      expect(await alarms()).toEqual([])
    })

    await test.step('spike', async () => {
      await eddie.goto(ARTICLE)
      await takeOffRamp(eddie, 'Spiked', 'Old news')
      expect(liveTitle()).toBeUndefined()
      const trail = await openTrail(eddie)
      await expect(trail.getByRole('heading', {name: /^Round/})).toHaveText([
        'Round 3',
        'Round 3',
        'Round 2',
        'Round 1',
      ])
      // The draft's part of round 3 comes before the release's.
      await expect(trail).toContainText(/Unpublished.*Approved to Spiked.*Release: Spring/)
    })
  },
)
