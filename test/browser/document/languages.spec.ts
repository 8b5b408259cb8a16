import type {Page} from '@playwright/test'

import {action, button, dialog, draft, expect, panel, script, starter, test} from '../harness'

const PHONE = {viewport: {width: 390, height: 844}}

/** The labels of the buttons that are cut short, or reach past the screen. */
function cutOff(page: Page, selector: string): Promise<string[]> {
  return page
    .locator(`${selector} button:visible`)
    .evaluateAll((buttons) =>
      buttons
        .filter(
          (one) =>
            one.getBoundingClientRect().right > innerWidth ||
            [...one.querySelectorAll('span')].some(
              (span) =>
                getComputedStyle(span).textOverflow === 'ellipsis' &&
                span.scrollWidth > span.clientWidth,
            ),
        )
        .map(({textContent}) => textContent ?? ''),
    )
}

test('in German on a phone, a starter has German names, and its review fits', async ({
  lake,
  open,
}) => {
  const page = await open('ada', '/german/workflows', PHONE)
  await button(page, 'Redaktion').click()
  await expect(page.getByTestId('field-stages')).toContainText('Faktencheck')
  await expect(page.getByTestId('field-documentType')).toContainText('Dokumenttyp')
  await expect(page.getByRole('option', {name: 'Regeln'})).toBeAttached()
  // The site's own word for the tool.
  await page.setViewportSize({width: 1280, height: 844})
  await expect(page.getByRole('link', {name: 'Abläufe'})).toBeVisible()
  await page.setViewportSize(PHONE.viewport)

  lake.seed([starter('simple'), draft()])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  await page.goto('/german/structure/article;launch')
  await expect(action(page, 'Freigeben → Approved')).toBeVisible()
  const requestChanges = button(panel(page), 'Änderungen anfordern')
  await expect(requestChanges).toBeVisible()
  expect(await cutOff(page, 'section[aria-label=Workflow]')).toEqual([])
  await requestChanges.click()
  await expect(dialog(page)).toContainText('Was soll geändert werden?')
  expect(await cutOff(page, '[role=dialog]')).toEqual([])
})
