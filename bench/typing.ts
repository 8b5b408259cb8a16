import {recordsOf} from '../src/engine/json'
import {oldEntry} from '../test/browser/harness/content'
import {story, WORKFLOW} from './content'
import {marginOf, mean, median} from './statistics'
import {settled, type Studios, type Variant, type Visit} from './studios'

const [WARMING_KEYS, KEYS] = [20, 120]
const PAUSE_MS = 50
const PARAGRAPHS = 432
const [FEWEST_PAIRS, MOST_PAIRS] = [4, 12]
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
      console.log(
        `${variant}: ${pairs
          .at(-1)
          ?.map((ms) => ms.toFixed(1))
          .join(' ms without, ')} ms with`,
      )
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

/** Two fresh pages take turns, a key each, so that a slow second falls on both. */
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
      for (const visit of latencies.keys()) {
        await visit.page.locator('input#title').click()
        await settled(visit)
      }
      for (let key = -WARMING_KEYS; key < KEYS; key++) {
        for (const visit of oursFirst ? [ours, none] : [none, ours]) {
          const latency = await press(visit)
          if (key >= 0) latencies.get(visit)?.push(latency)
        }
      }
      return [median(latencies.get(none) ?? []), median(latencies.get(ours) ?? [])]
    }),
  )
}

async function press({page}: Visit): Promise<number> {
  // As text, since the transpiler's helpers do not exist in the page.
  await page.evaluate(`void (window.painted = new Promise((resolve) => {
      addEventListener('keydown', ({timeStamp}) => requestAnimationFrame(() => {
        const channel = new MessageChannel()
        channel.port1.onmessage = () => resolve(performance.now() - timeStamp)
        channel.port2.postMessage(null)
      }), {once: true, capture: true})
    }))`)
  await page.keyboard.press('a')
  const latency = await page.evaluate<number>('window.painted')
  await page.waitForTimeout(PAUSE_MS)
  return latency
}
