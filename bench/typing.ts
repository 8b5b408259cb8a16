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

interface Key {
  readonly latencyMs: number
  /** The main thread's own time, which other work on the machine disturbs less. */
  readonly busyMs: number
}

/** Types in the title of a 200 kB document that has an approval to void, with the plugin and without. */
export async function typing(studios: Studios): Promise<void> {
  const rows = []
  for (const {variant, entries} of CASES) {
    const pairs: [without: Key, including: Key][] = []
    const costs = (of: keyof Key): number[] =>
      pairs.map(([without, including]) => (including[of] / without[of] - 1) * 100)
    while (
      pairs.length < FEWEST_PAIRS ||
      (2 * marginOf(costs('latencyMs')) >= TARGET && pairs.length < MOST_PAIRS)
    ) {
      const pair = await measurePair(studios, variant, entries, pairs.length % 2 === 0)
      pairs.push(pair)
      const [without, including] = pair.map(
        ({latencyMs, busyMs}) => `${latencyMs.toFixed(1)} ms (${busyMs.toFixed(1)} busy)`,
      )
      console.log(`${variant}: ${without} without, ${including} with`)
    }
    const cost = (of: keyof Key): string =>
      `${mean(costs(of)).toFixed(1)} ± ${marginOf(costs(of)).toFixed(1)}`
    rows.push({
      variant,
      entries,
      'pairs': pairs.length,
      'without, ms': mean(pairs.map(([without]) => without.latencyMs)).toFixed(1),
      'cost, %': cost('latencyMs'),
      "cost in the main thread's time, %": cost('busyMs'),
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
): Promise<[Key, Key]> {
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
      await page.getByText(/Waiting for one (more )?approval/).waitFor()
      const [inOlder, inNewer] = await takeTurns(older, newer)
      return oursFirst ? [inNewer, inOlder] : [inOlder, inNewer]
    }),
  )
}

/** A key each, so that a slow second falls on both. */
async function takeTurns(one: Visit, other: Visit): Promise<[Key, Key]> {
  for (const visit of [one, other]) {
    await visit.page.locator('input#title').click()
    await settled(visit)
  }
  const turns: [Key, Key][] = []
  while (turns.length < WARMING_KEYS + KEYS) turns.push([await press(one), await press(other)])
  const counted = turns.slice(WARMING_KEYS)
  return [typical(counted.map(([key]) => key)), typical(counted.map(([, key]) => key))]
}

function typical(keys: readonly Key[]): Key {
  return {
    latencyMs: median(keys.map(({latencyMs}) => latencyMs)),
    busyMs: median(keys.map(({busyMs}) => busyMs)),
  }
}

async function press({page, busyMs}: Visit): Promise<Key> {
  // As text, since the transpiler's helpers do not exist in the page.
  await page.evaluate(`void (window.painted = new Promise((resolve) => {
      addEventListener('keydown', ({timeStamp}) => requestAnimationFrame(() => {
        const channel = new MessageChannel()
        channel.port1.onmessage = () => resolve(performance.now() - timeStamp)
        channel.port2.postMessage(null)
      }), {once: true, capture: true})
    }))`)
  const before = await busyMs()
  await page.keyboard.press('a')
  const latencyMs = await page.evaluate<number>('window.painted')
  const key = {latencyMs, busyMs: (await busyMs()) - before}
  await page.waitForTimeout(PAUSE_MS)
  return key
}
