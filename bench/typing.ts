import {recordsOf} from '../src/engine/json'
import {oldEntry} from '../test/browser/harness/content'
import {story, WORKFLOW} from './content'
import {marginOf, mean, median} from './statistics'
import {settled, type Studios, type Variant, type Visit} from './studios'

const KEYS = 12
const PAUSE_MS = 100
const PARAGRAPHS = 432
const BURSTS = 4
const [FEWEST_PAIRS, MOST_PAIRS] = [4, 16]
/** In per cent. Pairs are added until the 95% interval is narrower than this. */
const TARGET = 5

const CASES = [
  {variant: 'ours', entries: 0},
  {variant: 'declared', entries: 500},
] as const

/** Types in the title of a 200 kB document that has an approval to void, with the plugin and without. */
export async function typing(studios: Studios): Promise<void> {
  const rows = []
  for (const {variant, entries} of CASES) {
    const pairs: [without: number, including: number][] = []
    const costs = (): number[] =>
      pairs.map(([without, including]) => (including / without - 1) * 100)
    while (
      pairs.length < FEWEST_PAIRS ||
      (2 * marginOf(costs()) >= TARGET && pairs.length < MOST_PAIRS)
    ) {
      pairs.push(await measurePair(studios, variant, entries, pairs.length % 2 === 0))
    }
    rows.push({
      variant,
      entries,
      'pairs': pairs.length,
      'without, ms': mean(pairs.map(([without]) => without)).toFixed(1),
      'cost, %': `${mean(costs()).toFixed(1)} ± ${marginOf(costs()).toFixed(1)}`,
    })
  }
  console.log('From key to paint')
  console.table(rows)
}

/** Two fresh pages take turns, a burst each, so that a slow minute falls on both. */
function measurePair(
  studios: Studios,
  variant: Variant,
  entries: number,
  oursFirst: boolean,
): Promise<[number, number]> {
  const [draft] = story('ours', 1, PARAGRAPHS)
  const [plain] = story('none', 2, PARAGRAPHS)
  if (!draft || !plain) throw new Error('The benchmark has no documents')
  const earlier = Array.from({length: entries}, (_, at) => ({
    ...oldEntry('draft', 'Draft', 'pcora'),
    _key: `k${at}`,
  }))
  const content = [
    WORKFLOW,
    plain,
    {...draft, statuses: [...earlier, ...recordsOf(draft.statuses)]},
  ]
  return studios.visit(variant, content, '/structure/feature;story00001', (ours) =>
    studios.visit('none', undefined, '/structure/feature;story00002', async (none) => {
      await ours.page
        .getByTestId('pane-footer')
        .getByRole('button', {name: 'Approve', exact: true})
        .click()
      await ours.page.getByText('Approvals still needed: 1').waitFor()
      const latencies = new Map<Visit, number[]>([
        [none, []],
        [ours, []],
      ])
      for (let burst = -1; burst < BURSTS; burst++) {
        for (const visit of oursFirst === (burst % 2 === 0) ? [ours, none] : [none, ours]) {
          const typed = await type(visit)
          // The first burst only warms the page up.
          if (burst >= 0) latencies.get(visit)?.push(...typed)
        }
      }
      return [median(latencies.get(none) ?? []), median(latencies.get(ours) ?? [])]
    }),
  )
}

async function type(visit: Visit): Promise<number[]> {
  const {page} = visit
  await page.locator('input#title').click()
  const latencies: number[] = []
  for (let key = 0; key < KEYS; key++) {
    // As text, since the transpiler's helpers do not exist in the page.
    await page.evaluate(`void (window.painted = new Promise((resolve) => {
      addEventListener('keydown', ({timeStamp}) => requestAnimationFrame(() => {
        const channel = new MessageChannel()
        channel.port1.onmessage = () => resolve(performance.now() - timeStamp)
        channel.port2.postMessage(null)
      }), {once: true, capture: true})
    }))`)
    await page.keyboard.press('a')
    latencies.push(await page.evaluate<number>('window.painted'))
    await page.waitForTimeout(PAUSE_MS)
  }
  await settled(visit)
  return latencies
}
