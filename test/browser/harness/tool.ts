import {AxeBuilder} from '@axe-core/playwright'
import {expect, type Locator, type Page} from '@playwright/test'

import type {SeedDocument} from '../../../dev-studio/lake'
import {draft, oldEntry} from './content'

export const BOARD = '/default/workflows'

export const column = (page: Page, label: string) =>
  page.getByRole('region', {name: new RegExp(`^${label}: \\d+$`)})
export const row = (within: Page | Locator, title: string) =>
  within.getByRole('listitem').filter({
    has: ('page' in within ? within.page() : within).getByRole('link', {
      name: title,
      exact: true,
    }),
  })

export async function expectCounts(page: Page, counts: Record<string, number>) {
  for (const [label, count] of Object.entries(counts)) {
    await expect(column(page, label)).toHaveAccessibleName(`${label}: ${count}`)
  }
}

/** A draft whose id is its title, which came to its stage some days ago. */
export function story(title: string, status = 'draft', daysAgo = 0, fields = {}): SeedDocument {
  const completedAt = new Date(Date.now() - daysAgo * 86_400_000).toISOString()
  const statuses = [{...oldEntry(status, status, 'pada'), completedAt}]
  return draft({
    _id: `drafts.${title.toLowerCase().replaceAll(' ', '-')}`,
    title,
    status,
    statuses,
    ...fields,
  })
}

export async function expectAccessible(page: Page, selector: string) {
  const {violations, passes} = await new AxeBuilder({page})
    .include(selector)
    .setLegacyMode()
    .analyze()
  expect(
    violations.flatMap(({id, nodes}) =>
      nodes.map(({html, failureSummary}) => ({id, html, failureSummary})),
    ),
  ).toEqual([])
  expect(passes.length).toBeGreaterThan(0)
}
