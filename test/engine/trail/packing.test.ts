import fc from 'fast-check'
import {expect, test} from 'vitest'

import {withPackedDigests} from '../../../src/engine/content/edit'
import {storedDigests} from '../../../src/engine/content/fieldDigests'
import {hash} from '../../../src/engine/content/fingerprint'
import {readEntries} from '../../../src/engine/trail/entry'

const field = fc.constantFrom('a', 'a1', 'b', 'title', 'og:title', 'Z', '=', 'é')
const list = fc
  .dictionary(field, fc.constantFrom('x', 'y', 'z').map(hash))
  .map((digests) => storedDigests(new Map(Object.entries(digests))))
/** As format v2 has them: short, and in the document's order. */
const older = list.map((items) => items.map((item) => item.slice(0, -24)).reverse())
const maybe = fc.option(fc.oneof(list, list, older), {nil: undefined})

test('any trail of digests is read back as it was written', () => {
  const lists = fc.array(fc.record({liveDigests: maybe, digests: maybe}))
  const isKept = fc.property(lists, (entries) => {
    const stored = withPackedDigests(
      entries.map((entry) => ({...entry, statusSlug: 'draft'})),
      undefined,
    )
    expect(readEntries(stored).map(({liveDigests, digests}) => ({liveDigests, digests}))).toEqual(
      entries,
    )
  })
  fc.assert(isKept, {seed: 1, numRuns: 300})
})

test('content that is as it was takes one mark, and a list whose basis is gone says nothing', () => {
  const entry = {statusSlug: 'draft', digests: [`a:${hash('a')}`, `b:${hash('b')}`]}
  const stored = withPackedDigests([entry, entry], undefined)
  expect(stored[1].digests).toEqual(['='])
  expect(readEntries(stored.slice(1))[0].digests).toBeUndefined()
})

test('a field that was there before is not named again, whether it changes or goes', () => {
  const trail = [
    ['a', 'b', 'c', 'd'].map((name) => `${name}:${hash('x')}`),
    [`b:${hash('x')}`, `c:${hash('y')}`, `d:${hash('x')}`, `e:${hash('y')}`],
  ].map((digests) => ({statusSlug: 'draft', digests}))
  const y = Buffer.from(hash('y'), 'hex').toString('base64').slice(0, 22)
  expect(withPackedDigests(trail, undefined)[1].digests).toEqual([`=-.${y}`, `e:${y}`])
})
