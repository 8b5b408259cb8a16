import {expect, type Locator, type Page} from '@playwright/test'
import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'

import {type Lake, type UserKey, USERS} from '../../../dev-studio/lake'

export const ARTICLE = '/default/structure/article;launch'

export const panel = (page: Page) => page.getByRole('region', {name: 'Workflow', exact: true})
export const footer = (page: Page) => page.getByTestId('pane-footer')
export const dialog = (page: Page) => page.getByRole('dialog')
export const titleField = (page: Page) => page.getByTestId('field-title').getByRole('textbox')
export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', {name, exact: true})
export const action = (page: Page, name: string) => button(footer(page), name)
export const chip = (page: Page, label: string) =>
  panel(page).getByRole('button', {name: new RegExp(`^${label},`)})

export const validationButton = (page: Page) =>
  page.getByRole('button', {name: /^(?:Validation|Not ready to publish yet)$/})

export async function expectStage(page: Page, label: string) {
  await expect(button(panel(page), `${label}, current stage`)).toBeVisible()
}

/** Finds and clicks in one go, so that the page cannot change in between. */
async function clickAtOnce(page: Page, selector: string, text: string, {exact}: {exact: boolean}) {
  await page.waitForFunction(
    (wanted) => {
      const found = [...document.querySelectorAll<HTMLElement>(wanted.selector)].find(
        ({textContent}) =>
          wanted.exact ? textContent === wanted.text : textContent?.includes(wanted.text),
      )
      found?.click()
      return found
    },
    {selector, text, exact},
    {polling: 100},
  )
}

/** Studio disables Publish for an instant after each save. */
export function clickPublish(page: Page) {
  return clickAtOnce(page, '[data-testid=pane-footer] button:enabled', 'Publish', {exact: true})
}

/**
 * Wait for this before a step that opens the gate, if Publish is clicked next. Otherwise Studio may
 * still be validating the revision before that step, and would judge the click by its errors.
 */
export async function expectHeldBack(page: Page) {
  await validationButton(page).waitFor()
}

/** A list sorts itself again after each write. */
export function openFromList(page: Page, title: string) {
  return clickAtOnce(page, '[data-testid=document-list-pane] a', title, {exact: false})
}

/** Opens the actions menu, and returns one of its items. */
export async function menuItem(page: Page, name: string) {
  await footer(page).getByTestId('action-menu-button').click()
  return page.getByRole('menuitem', {name: new RegExp(`^${name}`)})
}

/** The menu's items shift while the actions load, so this clicks one where it is found. */
export async function chooseFromMenu(page: Page, name: string) {
  await menuItem(page, name)
  await clickAtOnce(page, '[role=menuitem]:enabled', name, {exact: true})
}

export async function openTrail(page: Page, title = 'Audit Trail') {
  const trail = page.getByRole('region', {name: title})
  // The header's buttons shift when a validation error comes or goes, so a click can miss.
  await expect(async () => {
    if (!page.url().includes('workflow-audit')) await button(page, title).click()
    await expect(trail).toBeVisible({timeout: 5000})
  }).toPass()
  return trail
}

/** Publishes a new definition for articles, from its open form. */
export async function publishForArticles(page: Page, lake: Lake) {
  await expectHeldBack(page)
  await page.getByTestId('field-documentType').getByRole('combobox').selectOption('Article')
  await expect.poll(() => lake.document('drafts.desk')?.documentType).toBe('article')
  await expect(footer(page)).not.toContainText('Saving')
  await clickPublish(page)
  await expect.poll(() => lake.document('desk')?.documentType).toBe('article')
}

export function trailOf(lake: Lake, id = 'drafts.launch', dataset?: string) {
  return (lake.document(id, dataset)?.statuses ?? []) as Record<string, unknown>[]
}

export const eventsOf = (lake: Lake, id?: string) => trailOf(lake, id).map(({event}) => event)

export const tasksIn = (lake: Lake, dataset = 'production') =>
  lake.documents(`${dataset}-comments`).filter(({_type}) => _type === 'tasks.task')

/** The requests that the plugin made. Studio prefixes their tags. */
export const ourRequests = (lake: Lake) =>
  lake.requests.filter(({query}) => query.tag?.includes('workflows.'))

/** Runs commands from a script, to get a document to where a test begins. */
export async function script(
  lake: Lake,
  user: UserKey,
  command: Parameters<typeof runWorkflowCommand>[0]['command'],
  documentId = 'launch',
) {
  await runWorkflowCommand({
    client: lake.client(user),
    currentUserId: USERS[user].id,
    documentId,
    documentType: 'article',
    command,
  })
}

/** Holds the next matching request back until the returned function is called. */
export async function holdRequest(page: Page, url: RegExp) {
  // A route that is added while the page loads may miss its requests.
  await page.locator('[data-testid=studio-navbar]').waitFor()
  let letGo = () => {}
  const held = new Promise<void>((resolve) => (letGo = resolve))
  await page.route(url, (route) => held.then(() => route.continue()), {times: 1})
  return letGo
}
