import type {SeedDocument} from '../dev-studio/lake'
import {addDays} from '../src/engine/time/days'
import {oldEntry} from '../test/browser/harness/content'
import {type Cost, costOfOpening} from './board'
import {story, WORKFLOW} from './content'
import {spread} from './statistics'
import type {Studios} from './studios'

const ROUNDS = 3
const SIZES = [1000, 10_000]
const FIRST_DAY = '2099-06-01'
/** The deadlines are spread over this many days, so that every day of June is full. */
const DAYS = 90

/** From the click on the Calendar tab until a month shows its titles. */
export async function calendar(studios: Studios): Promise<void> {
  const rows = []
  for (const size of SIZES) {
    const content = [WORKFLOW, ...Array.from({length: size}, (_, index) => planned(index)).flat()]
    const costs: Cost[] = []
    for (let round = 0; round < ROUNDS; round++) {
      // An empty board, so that the first title on the page is the calendar's.
      const path = `/workflows/board?workflows[search]=nothing&workflows[day]=${FIRST_DAY}`
      costs.push(
        await studios.visit('ours', content, path, (visit) =>
          costOfOpening(visit, visit.page.getByRole('tab', {name: 'Calendar'})),
        ),
      )
    }
    const of = (name: keyof Cost): string => spread(costs.map((cost) => cost[name]))
    rows.push({
      size,
      'kB fetched': of('kilobytes'),
      'main thread, ms': of('busyMs'),
      'DOM nodes': of('nodes'),
      "the lake's own time, ms": of('lakeMs'),
    })
  }
  console.log(`The calendar: median of ${ROUNDS} rounds`)
  console.table(rows)
}

function planned(index: number): SeedDocument[] {
  // By threes, so that a day has stories of every stage.
  const deadline = addDays(FIRST_DAY, Math.floor(index / 3) % DAYS)
  return story('ours', index).map((draft) => {
    const slug = String(draft.status)
    const entry = {...oldEntry(slug, slug), _key: 'deadline', event: 'setDeadline', deadline}
    return {...draft, statuses: [draft.statuses, entry].flat()}
  })
}
