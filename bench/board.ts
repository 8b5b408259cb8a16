import type {Locator} from '@playwright/test'

import {story, WORKFLOW} from './content'
import {spread, sum} from './statistics'
import {settled, type Studios, type Visit} from './studios'

const ROUNDS = 5
const RUNS = [
  {variant: 'rival', size: 1000},
  {variant: 'ours', size: 1000},
  {variant: 'ours', size: 10_000},
] as const

export interface Cost {
  readonly kilobytes: number
  readonly busyMs: number
  readonly lakeMs: number
  readonly nodes: number
}

/** From the click on the tool's tab until cards show their titles. */
export async function board(studios: Studios): Promise<void> {
  const runs = RUNS.map(({variant, size}) => {
    const stories = Array.from({length: size}, (_, index) => story(variant, index))
    const costs: Cost[] = []
    return {variant, size, content: [WORKFLOW, ...stories.flat()], costs}
  })
  // They take turns, so that a slow minute falls on all of them.
  for (let round = 0; round < ROUNDS; round++) {
    for (const {variant, content, costs} of runs)
      costs.push(await studios.visit(variant, content, '/structure', openBoard))
  }
  const rivals = runs.find(({variant}) => variant === 'rival')?.costs ?? []
  console.log(`The board: median of ${ROUNDS} rounds`)
  console.table(
    runs.map(({variant, size, costs}) => {
      const of = (name: keyof Cost): string => spread(costs.map((cost) => cost[name]))
      const shares = costs.map(
        ({busyMs}, round) => (100 * busyMs) / (rivals[round]?.busyMs ?? Number.NaN),
      )
      return {
        variant,
        size,
        'kB fetched': of('kilobytes'),
        'main thread, ms': of('busyMs'),
        "% of the rival's": spread(shares),
        'DOM nodes': of('nodes'),
        "the lake's own time, ms": of('lakeMs'),
      }
    }),
  )
}

function openBoard(visit: Visit): Promise<Cost> {
  const navbar = visit.page.getByTestId('studio-navbar')
  return costOfOpening(visit, navbar.getByRole('link', {name: /^Workflows?$/}))
}

/** From the click on a tab until stories show their titles. */
export async function costOfOpening(visit: Visit, tab: Locator): Promise<Cost> {
  const {page, lake, busyMs} = visit
  await tab.waitFor()
  await settled(visit)

  // Playwright's checks before a click would run on the main thread, and be counted.
  await tab.hover()
  const [start, before] = [lake.requests.length, await busyMs()]
  await page.mouse.down()
  await page.mouse.up()
  // Not a locator: Playwright's own search would keep the main thread busy.
  await page.waitForFunction('/Story \\d/.test(document.body.textContent)', undefined, {
    polling: 50,
  })
  const busy = (await busyMs()) - before
  const made = lake.requests.slice(start)
  return {
    kilobytes: sum(made.map(({bytes}) => bytes)) / 1000,
    busyMs: busy,
    lakeMs: sum(made.map(({ms}) => ms)),
    nodes: await page.evaluate<number>('document.body.querySelectorAll("*").length'),
  }
}
