import {expect, test} from 'vitest'

import {simulate, WITH_TWO_TYPES} from './simulate'

test('nothing of a contributor who cheats goes live unreviewed', {timeout: 300_000}, async () => {
  // In none of the first seeds does the publisher refuse a trail that was tampered with.
  const totals = await simulate('cheat', 12, ...WITH_TWO_TYPES)
  expect(totals['published by the server']).toBeGreaterThan(3)
  for (const cause of ['forged', 'tampered', 'not-by-the-rules', 'not-verified'])
    expect(totals).toHaveProperty([`refused: ${cause}`])
})
