import {recordsOf} from '../src/engine/json'
import {oldEntry} from '../test/browser/harness/content'
import {story, WORKFLOW} from './content'
import {marginOf, mean, median, midmean} from './statistics'
import {settled, type Studios, type Variant, type Visit} from './studios'

const [WARMING_KEYS, KEYS] = [20, 120]
const PAUSE_MS = 50
const PARAGRAPHS = 432
const ROUNDS = 10

const CASES = [
  {variant: 'ours', entries: 0},
  {variant: 'declared', entries: 500},
] as const

/** The milliseconds from key to paint, for a key in each page. */
type Turn = readonly [without: number, including: number]

/** Types in the title of a 200 kB document that has an approval to void, with the plugin and without. */
export async function typing(studios: Studios): Promise<void> {
  const rows = []
  for (const {variant, entries} of CASES) {
    const rounds: Turn[][] = []
    while (rounds.length < ROUNDS) {
      // The order of the pages counts too, so a round has both.
      const turns = [
        ...(await measurePair(studios, variant, entries, true)),
        ...(await measurePair(studios, variant, entries, false)),
      ]
      rounds.push(turns)
      console.log(
        `${variant}: ${costOf(turns).toFixed(1)}% more than ${baseOf(turns).toFixed(0)} ms`,
      )
    }
    const costs = rounds.map(costOf)
    rows.push({
      variant,
      entries,
      'without, ms': baseOf(rounds.flat()).toFixed(0),
      'cost, %': `${mean(costs).toFixed(1)} ± ${marginOf(costs).toFixed(1)}`,
    })
  }
  console.log(`From key to paint: mean of ${ROUNDS} rounds`)
  console.table(rows)
}

function baseOf(turns: readonly Turn[]): number {
  return median(turns.map(([without]) => without))
}

/** In per cent. By logarithms, so that twice as slow and twice as fast cancel out. */
function costOf(turns: readonly Turn[]): number {
  return (
    100 * Math.expm1(midmean(turns.map(([without, including]) => Math.log(including / without))))
  )
}

/** Two fresh pages. `oursFirst` says which is opened first, and types first. */
function measurePair(
  studios: Studios,
  variant: Variant,
  entries: number,
  oursFirst: boolean,
): Promise<Turn[]> {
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
      const turns = await takeTurns(older, newer)
      return turns.map(([inOlder, inNewer]): Turn =>
        oursFirst ? [inNewer, inOlder] : [inOlder, inNewer],
      )
    }),
  )
}

/** A key each, so that a slow second falls on both. */
async function takeTurns(one: Visit, other: Visit): Promise<[number, number][]> {
  for (const visit of [one, other]) {
    await visit.page.locator('input#title').click()
    await settled(visit)
  }
  const turns: [number, number][] = []
  while (turns.length < WARMING_KEYS + KEYS)
    turns.push([await alone(one, other), await alone(other, one)])
  return turns.slice(WARMING_KEYS)
}

/** Studio works on for seconds after a key, and the page that waits would slow down the one that is timed. */
function alone(timed: Visit, waiting: Visit): Promise<number> {
  const resume = waiting.suspend()
  return press(timed).finally(resume)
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
  const latencyMs = await page.evaluate<number>('window.painted')
  await page.waitForTimeout(PAUSE_MS)
  return latencyMs
}
