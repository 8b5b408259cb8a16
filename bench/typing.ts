import {recordsOf} from '../src/engine/json'
import {oldEntry} from '../test/browser/harness/content'
import {story, WORKFLOW} from './content'
import {marginOf, mean, median} from './statistics'
import {settled, type Studios, type Variant, type Visit} from './studios'

const [WARMING_KEYS, KEYS] = [20, 120]
const PAUSE_MS = 50
const PARAGRAPHS = 432
const [FEWEST_PAIRS, MOST_PAIRS] = [16, 28]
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

/** Two fresh pages. `oursFirst` says which is opened first, and types first. */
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
  const [ours, none] = [
    [variant, '/structure/feature;story00001'],
    ['none', '/structure/feature;story00002'],
  ] as const
  const [first, second] = oursFirst ? [ours, none] : [none, ours]
  return studios.visit(first[0], content, first[1], (older) =>
    studios.visit(second[0], undefined, second[1], async (newer) => {
      const {page} = oursFirst ? older : newer
      await page
        .getByTestId('pane-footer')
        .getByRole('button', {name: 'Approve', exact: true})
        .click()
      await page.getByText('Approvals still needed: 1').waitFor()
      const [inOlder, inNewer] = await takeTurns(older, newer)
      return oursFirst ? [inNewer, inOlder] : [inOlder, inNewer]
    }),
  )
}

/** A key each, so that a slow second falls on both. */
async function takeTurns(one: Visit, other: Visit): Promise<[number, number]> {
  for (const visit of [one, other]) {
    await visit.page.locator('input#title').click()
    await settled(visit)
  }
  const turns: [number, number][] = []
  while (turns.length < WARMING_KEYS + KEYS) turns.push([await press(one), await press(other)])
  const counted = turns.slice(WARMING_KEYS)
  return [median(counted.map(([ms]) => ms)), median(counted.map(([, ms]) => ms))]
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
