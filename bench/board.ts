import {story, WORKFLOW} from './content'
import {spread, sum} from './statistics'
import {settled, type Studios, type Visit} from './studios'

const ROUNDS = 5
const RUNS = [
  {variant: 'rival', size: 1000},
  {variant: 'ours', size: 1000},
  {variant: 'ours', size: 10_000},
] as const

interface Cost {
  readonly kilobytes: number
  readonly busyMs: number
  readonly lakeMs: number
  readonly nodes: number
}

/** From the click on the tool's tab until cards show their titles. */
export async function board(studios: Studios): Promise<void> {
  const rows = []
  for (const {variant, size} of RUNS) {
    const content = [
      WORKFLOW,
      ...Array.from({length: size}, (_, index) => story(variant, index)).flat(),
    ]
    const costs: Cost[] = []
    for (let round = 0; round < ROUNDS; round++)
      costs.push(await studios.visit(variant, content, '/structure', openBoard))
    const of = (name: keyof Cost): string => spread(costs.map((cost) => cost[name]))
    rows.push({
      variant,
      size,
      'kB fetched': of('kilobytes'),
      'main thread, ms': of('busyMs'),
      'DOM nodes': of('nodes'),
      "the lake's own time, ms": of('lakeMs'),
    })
  }
  console.log(`The board: median of ${ROUNDS} rounds`)
  console.table(rows)
}

async function openBoard(visit: Visit): Promise<Cost> {
  const {page, lake, busyMs} = visit
  const tab = page.getByTestId('studio-navbar').getByRole('link', {name: /^Workflows?$/})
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
