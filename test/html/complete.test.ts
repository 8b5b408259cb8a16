import fc from 'fast-check'
import {expect, test, vi} from 'vitest'

import {changesBetween} from '../../src/engine/changes/changesBetween'
import {fingerprintOf} from '../../src/engine/content/fingerprint'
import {content, edit, edited, meaningOf} from './contents'
import {drawn, htmlOf, pageOf} from './draw'

vi.setConfig({testTimeout: 900_000})

const RUNS = {seed: 20, numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true}
const withEdits = fc
  .tuple(content, fc.array(edit, {minLength: 25, maxLength: 25}))
  .map(([original, edits]) => {
    const first = JSON.parse(JSON.stringify(original))
    const once = edits.map((one) => edited(first, one))
    return [
      first,
      [first, ...once, ...once.slice(0, 8).map((one, at) => edited(one, edits[at + 8]))],
    ] as const
  })

/** Without tooltips, which a phone does not show, and as a browser reads line ends. */
const inSight = (html: string) =>
  html
    .replace(/ title="[^"]*"/g, '')
    .replace(/\r\n?/g, '\n')
    .replaceAll('\0', '')

test('the list is empty only for the same fingerprint, and otherwise draws something', () => {
  fc.assert(
    fc.property(withEdits, ([before, afters]) => {
      for (const after of afters) {
        const isSame = fingerprintOf(pageOf(before), []) === fingerprintOf(pageOf(after), [])
        expect(changesBetween(pageOf(before), pageOf(after), []).length === 0).toBe(isSame)
        expect(/<(?:ins|del|small|summary|figure)\b/.test(htmlOf(before, after))).toBe(!isSame)
      }
    }),
    RUNS,
  )
})

test.each([
  ['two different edits of one content', true],
  ['two different new contents', false],
])('%s never look the same', (_, isLive) => {
  fc.assert(
    fc.property(withEdits, ([before, afters]) => {
      const meanings = new Map<string, object>()
      for (const after of afters) {
        const look = inSight(htmlOf(isLive ? before : undefined, after))
        const twin = meanings.get(look)
        expect(twin && meaningOf(after)).toEqual(twin && meaningOf(twin))
        meanings.set(look, after)
      }
    }),
    RUNS,
  )
})

test('whatever is drawn is inert, and has only whole characters', () => {
  const elements =
    /^(?:section|div|p|h[1-6]|blockquote|[uo]l|li|span|ins|del|strong|em|code|u|s|mark|small|samp|kbd|details|summary|figure|figcaption|img|a)$/
  fc.assert(
    fc.property(withEdits, ([before, afters]) => {
      for (const after of afters.slice(1, 5)) {
        const all = [...drawn(before, after).querySelectorAll('*')]
        expect(all.filter(({localName}) => !elements.test(localName))).toEqual([])
        const attributes = all
          .flatMap((one) => [...one.attributes])
          .filter(({name}) => !/^(?:class|title|alt|rel|aria-level)$/.test(name))
        expect(
          attributes.filter(
            ({name, value}) =>
              !/^(?:src|href) https:\/\/cdn\.sanity\.io\//.test(`${name} ${value}`),
          ),
        ).toEqual([])
        expect(all[0].textContent.includes('\ufffd')).toBe(false)
      }
    }),
    RUNS,
  )
})
