import {describe, expect, test} from 'vitest'

import {isBeginning} from '../../../src/engine/trail/replay'
import {
  chainOf,
  lastRoundOf,
  sharedLength,
  standingOf,
  untrimmed,
} from '../../../src/store/evidence/chain'
import {readNotes, storedNotes} from '../../../src/store/evidence/notes'
import {verdictOf} from '../../../src/store/evidence/verdict'
import {verifiedPartOf} from '../../../src/store/evidence/verifiedPart'

const NOON = '2026-06-01T12:00:00.000Z'
const entry = (_key: string, event?: string, fields = {}) => ({
  _key,
  event,
  statusSlug: 'review',
  completedBy: {userId: 'pcora'},
  ...fields,
})
const copyWith = (...statuses: object[]) => ({
  _id: 'drafts.story',
  _type: 'article',
  _updatedAt: NOON,
  statuses,
})
const linked = (...statuses: object[]) => chainOf(copyWith(...statuses))
const keysOf = (chain) => chain?.map((link) => (link.entry ?? link)._key).join('')
const [a, b, c] = [entry('a', 'start'), entry('b', 'move'), entry('c', 'approve')]

describe('a link', () => {
  const idOf = (...statuses: object[]) => linked(...statuses).at(-1).id

  test('stands for its entry and all before it', () => {
    expect(idOf({...a}, {...b})).toBe(idOf(a, b))
    expect(new Set([idOf(a, b), idOf(c, b), idOf(b), idOf(a, {...b, round: 2})]).size).toBe(4)
  })

  test('is the same without what people wrote, and without flags that are off', () => {
    expect(idOf({...a, reason: 'Why', note: 'Mind', signOff: false})).toBe(idOf(a))
    expect(idOf({...a, signOff: true})).not.toBe(idOf(a))
  })

  test('is worked out once for a stored entry', () => {
    expect(linked(a, b)[1]).toBe(linked(a, b, c)[1])
  })

  test('and a chain once for a stored trail', () => {
    const copy = copyWith(a, b)
    expect(chainOf({...copy})).toBe(chainOf(copy))
  })

  test('is worked out again where its digests are unpacked against another list', () => {
    const packed = entry('p', 'approve', {digests: ['=']})
    const after = (digest: string) =>
      idOf({...a, earlier: {liveDigests: [`title:${digest}`]}}, packed)
    expect(after('one')).not.toBe(after('other'))
  })

  test("is not made of an item with no stage, or of another document's entry", () => {
    expect(keysOf(linked(a, {_key: 'x'}, b))).toBe('ab')
    expect(keysOf(linked({...a, documentId: 'other'}, b))).toBe('b')
    expect(chainOf(null)).toEqual([])
  })
})

test('two chains share what they begin with', () => {
  const lengths = [linked(), linked(a), linked(a, c), linked(a, b, c), linked(c, b)].map((other) =>
    sharedLength(linked(a, b), other),
  )
  expect(lengths).toEqual([0, 1, 1, 2, 0])
})

describe('what a write has dropped is put back', () => {
  const restart = entry('r', 'restart')
  const signOff = entry('s', 'move', {signOff: true, recorded: true})
  /** The keys after a write that drops `count` of the entries `before` it, and adds some. */
  function afterDropping(count: number, before: object[], ...added: object[]) {
    const [first, ...rest] = [...before.slice(count), ...added]
    const earlier = {link: linked(...before)[count - 1]?.id}
    return keysOf(untrimmed(linked(...before), linked({...first, earlier}, ...rest)))
  }

  test('if a sign-off that is in the record dropped earlier rounds', () => {
    expect(afterDropping(2, [a, b, restart], c, signOff)).toBe('abrcs')
    expect(afterDropping(0, [a, b, restart], signOff)).toBe('abrs')
  })

  test('but not if it dropped some of its own round', () => {
    expect(afterDropping(3, [a, b, restart, c], signOff)).toBe('cs')
  })

  test.each([
    ['no sign-off', {signOff: false}],
    ['a sign-off that is in no record', {recorded: false}],
  ])('nor if the write had %s', (_, fields) => {
    expect(afterDropping(2, [a, b, restart], {...signOff, ...fields})).toBe('rs')
  })

  test('nor if the sign-off was there before', () => {
    expect(afterDropping(2, [a, b, restart, signOff], c)).toBe('rsc')
  })
})

test.each([
  ['restart', {}, true],
  ['move', {newRound: true}, true],
  ['move', {newRound: true, submits: true}, false],
  ['move', {}, false],
  ['move', {newRound: true, submits: true, fingerprint: 'judged afresh'}, true],
  ['requestChanges', {newRound: true}, true],
  ['requestChanges', {}, false],
])('%s with %o is a beginning: %s', (event, fields, expected) => {
  expect(isBeginning(entry('a', event, fields))).toBe(expected)
})

test("the last round begins at the last beginning, and after an older plugin's entries", () => {
  expect(keysOf(lastRoundOf(linked(a, b, entry('r', 'restart'), c)))).toBe('rc')
  expect(keysOf(lastRoundOf(linked(entry('o'), b, c)))).toBe('bc')
  expect(keysOf(lastRoundOf(linked(entry('o'), entry('p'))))).toBe('op')
})

test('neither an assignment nor a migration changes how a trail stands', () => {
  const standing = standingOf(linked(a, b))
  expect(standingOf(linked(a, b, entry('x', 'assign'), entry('y', 'migrate')))).toBe(standing)
  expect(standingOf(linked(a, b, c))).not.toBe(standing)
  expect(standingOf(linked(a, b, entry('o')))).not.toBe(standing)
  expect(standingOf([])).toBeUndefined()
})

/** Notes with a finding, or just its state, for each entry of a copy. */
function notesOn(copy, findings: unknown[], more = {}) {
  const stored = chainOf(copy).flatMap(({id}, at) => {
    const finding = typeof findings[at] === 'string' ? {state: findings[at]} : findings[at]
    return finding ? {_key: id, author: 'pcora', ...finding} : []
  })
  return {...readNotes({findings: stored}), ...more}
}

test('notes are read as they were stored, and none as empty', () => {
  const stored = {
    findings: [{_key: 'a', state: 'sound'}],
    tamperings: [{_key: 'b'}],
    takeDowns: [{_key: 'c'}],
    through: NOON,
    revisions: ['story r1'],
    isLive: true,
    missedAt: NOON,
    passed: 'abc',
  }
  expect(storedNotes(readNotes(stored))).toEqual(stored)
  const empty = {findings: [], tamperings: [], takeDowns: [], revisions: [], isLive: false}
  expect([undefined, {}].map((none) => storedNotes(readNotes(none)))).toEqual([empty, empty])
})

describe('the verified part', () => {
  const partOf = (statuses: object[], ...findings: unknown[]) =>
    keysOf(verifiedPartOf(linked(...statuses), notesOn(copyWith(...statuses), findings)))

  test('goes back to a beginning, past entries that open no gate', () => {
    expect(partOf([c, a, entry('x', 'assign'), b], 'forged', 'sound', 'forged', 'sound')).toBe('ab')
  })

  test('or to what an entry was judged to follow', () => {
    expect(partOf([a, b, c], 'forged', {state: 'sound', follows: entry('g')}, 'sound')).toBe('gbc')
  })

  test('or to the step back with which a trimmed trail begins', () => {
    const back = entry('k', 'move', {newRound: true, submits: true})
    const earlier = {link: 'dropped'}
    expect(partOf([{...back, earlier}, c], 'sound', 'sound')).toBe('kc')
    const others = [
      [back, c],
      [{...b, earlier}, c],
      [b, {...back, earlier}],
    ]
    for (const statuses of others) expect(partOf(statuses, 'sound', 'sound')).toBeUndefined()
  })

  test('of a chain that has grown is found from the new links alone', () => {
    const notes = notesOn(copyWith(a, b, c), ['sound', 'sound', 'sound'])
    verifiedPartOf(linked(a, b, c), notes)
    const grown = linked(a, b, c, entry('d', 'move'))
    notes.findings.clear()
    notes.findings.set(grown[3].id, {state: 'sound'})
    expect(verifiedPartOf(grown, notes)).toEqual(grown.map((link) => link.entry))
  })

  test('is nothing with a gap, or with no beginning', () => {
    expect(partOf([a, b], undefined, 'sound')).toBeUndefined()
    expect(partOf([a, b], 'sound', 'unruly')).toBeUndefined()
    expect(partOf([b, c], 'sound', 'sound')).toBeUndefined()
  })
})

describe('a verdict', () => {
  const copy = copyWith(a, b)
  const on = (findings: unknown[], more = {}) =>
    verdictOf(copy, notesOn(copy, findings, more), (id) => id.slice(1))

  test.each([
    [['sound', 'sound'], 'verified', undefined, 0],
    [['sound'], 'not-verified', 'expired', 0],
    [['untrusted'], 'not-verified', 'untrusted', 0],
    [['untrusted', 'unruly'], 'not-verified', 'unruly', 1],
    [['unruly', 'arrived'], 'not-verified', 'arrived', 1],
    [['sound', 'forged'], 'broken', undefined, 1],
  ])('on %j is %s', (findings, state, gap, suspects) => {
    expect(on(findings)).toMatchObject({state, gap, suspects: {length: suspects}})
  })

  test('says that history is withheld only if something is missing', () => {
    expect(on(['sound'], {isWithheld: true}).gap).toBe('withheld')
    expect(on(['sound', 'sound'], {isWithheld: true}).state).toBe('verified')
  })

  test('names a forger, and those who were trusted to write for others', () => {
    const {faults, writtenBy} = on([
      {state: 'sound', author: 'probot'},
      {state: 'forged', author: 'pcarl'},
    ])
    expect(faults).toMatchObject([
      {entry: {_key: 'b'}, refusal: {cause: 'forged', details: {named: 'cora', author: 'carl'}}},
    ])
    expect([writtenBy, on(['sound', 'sound']).writtenBy]).toEqual([['probot'], []])
  })

  test('holds tampering against a copy that has the link, and was written no earlier', () => {
    const faultsOf = (_key: string, ms: number) => {
      const at = new Date(Date.parse(NOON) + ms).toISOString()
      return on(['sound', 'sound'], {tamperings: [{_key, author: 'pcarl', at}]}).faults
    }
    const {id} = chainOf(copy)[1]
    // `_updatedAt` has whole seconds.
    expect(faultsOf(id, 999)).toMatchObject([
      {refusal: {cause: 'tampered', details: {author: 'carl'}}},
    ])
    expect([faultsOf(id, 1000), faultsOf('other', 0)]).toEqual([[], []])
  })
})
