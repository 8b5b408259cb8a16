import {story, WORKFLOW} from './content'
import {median, spread} from './statistics'
import {settled, type Studios, type Variant, VARIANTS, type Visit} from './studios'

const ROUNDS = 5
const KEYS = 30
const PAUSE_MS = 150
const PARAGRAPHS = 432

/** Types in the title of a 200 kB document that has an approval to void. */
export async function typing(studios: Studios): Promise<void> {
  const rounds: {variant: Variant; latency: number; busy: number}[] = []
  // Turn by turn, so that a slow minute does not fall on one Studio.
  for (let round = 0; round < ROUNDS; round++) {
    for (const variant of VARIANTS) {
      const content = [WORKFLOW, ...story(variant, 1, PARAGRAPHS)]
      const measured = await studios.visit(
        variant,
        content,
        '/structure/feature;story00001',
        async (visit) => {
          if (variant === 'ours') await approve(visit)
          return type(visit)
        },
      )
      rounds.push({variant, ...measured})
    }
  }
  const kilobytes = Math.round(JSON.stringify(story('none', 1, PARAGRAPHS)).length / 1000)
  console.log(`Typing in a ${kilobytes} kB document: median of ${ROUNDS} rounds of ${KEYS} keys`)
  console.table(
    VARIANTS.map((variant) => {
      const own = rounds.filter((round) => round.variant === variant)
      return {
        variant,
        'key to paint, ms': spread(
          own.map(({latency}) => latency),
          1,
        ),
        'main thread per key, ms': spread(
          own.map(({busy}) => busy),
          1,
        ),
      }
    }),
  )
}

async function approve({page}: Visit): Promise<void> {
  await page.getByRole('button', {name: 'Approve', exact: true}).click()
  await page.getByText('1 of 2').waitFor()
}

async function type(visit: Visit): Promise<{latency: number; busy: number}> {
  const {page, busyMs} = visit
  await page.locator('input#title').click()
  await page.keyboard.type('warm up', {delay: PAUSE_MS})
  await settled(visit)

  const latencies: number[] = []
  const before = await busyMs()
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
  return {latency: median(latencies), busy: ((await busyMs()) - before) / KEYS}
}
