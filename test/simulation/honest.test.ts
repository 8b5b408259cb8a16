import {expect, test} from 'vitest'

import {simulate, WITH_PARTS, WITH_TWO_TYPES} from './simulate'

test(
  'honest teams are believed and served, in each workflow with and without a record and a publisher',
  {timeout: 300_000},
  async () => {
    const totals = await simulate('honest', ...WITH_TWO_TYPES, ...WITH_PARTS)
    expect(totals.days).toBeGreaterThan(3000)
    expect(totals['type added']).toBeGreaterThan(1)
    for (const what of [
      'published by the server',
      'published by hand',
      'taken down',
      'trimmed',
      'part taken along',
      'inspector: verified',
    ])
      expect(totals).toHaveProperty(
        [what],
        expect.toSatisfy((count) => count > 5),
      )
  },
)
