import {afterEach, expect, test, vi} from 'vitest'

import * as takenDown from '../../src/engine/questions/takenDown'
import * as audience from '../../src/server/audience/audience'
import * as takeDownEvents from '../../src/server/outbox/takeDownEvents'
import * as eventTypes from '../../src/server/events/eventTypes'
import * as changes from '../../src/server/tick/changes'
import * as clearReceipts from '../../src/server/tick/clearReceipts'
import * as waits from '../../src/server/reminders/waits'
import * as breachesThen from '../../src/server/watchdog/breachesThen'
import * as notes from '../../src/store/evidence/notes'
import * as redecide from '../../src/store/evidence/redecide'
import * as vet from '../../src/store/evidence/vet'
import * as fetchSituation from '../../src/store/situation/fetchSituation'
import * as transactions from '../../src/store/history/transactions'
import * as addition from '../../src/store/record/addition'
import * as roster from '../../src/store/people/roster'
import * as markTakeDown from '../../src/store/commands/markTakeDown'
import {historyOf, type Mode, play} from './history'
import type {FaultKind} from './statements/Witness'

// The simulation has to find each of these by itself, within this many seeds.
const MOST_SEEDS = 48
/** Few histories leave a review with nobody to give it, and none of the first seeds does. */
const FIRST_SEEDS = {'nothing is escalated': 72}

/** Has a function of the product give another answer, given its own and its arguments. */
function alter(module, name: string, change: (answer, ...given) => unknown): void {
  const real = module[name]
  vi.spyOn(module, name).mockImplementation((...given) => {
    const answer = real(...given)
    return answer instanceof Promise
      ? answer.then((value) => change(value, ...given))
      : change(answer, ...given)
  })
}

const FAULTS: [name: string, Mode, FaultKind, plant: () => void][] = [
  [
    'the door and the publisher ask no gate',
    'honest',
    'unreviewed',
    () => alter(fetchSituation, 'fetchPublishRefusals', () => []),
  ],
  [
    'the publisher takes the trail at its word',
    'cheat',
    'unreviewed',
    () => alter(vet, 'vet', (refusals) => refusals.filter(({cause}) => cause === 'was-taken-down')),
  ],
  [
    "an entry in its author's own name is not decided again",
    'cheat',
    'unreviewed',
    () => alter(redecide, 'wouldHaveWritten', () => true),
  ],
  [
    'everyone is trusted to write for others',
    'cheat',
    'unreviewed',
    () =>
      alter(roster, 'fetchRoster', ({members}) => ({members, trusted: members.map(({id}) => id)})),
  ],
  [
    'history names the wrong author',
    'honest',
    'accused',
    () =>
      alter(transactions, 'fetchTransactions', (all) =>
        all.map((one) => ({...one, author: 'pcarl'})),
      ),
  ],
  [
    "a live page is judged by today's rules",
    'honest',
    'accused',
    () => {
      alter(notes, 'readNotes', (read) => ({...read, passed: undefined}))
      const real = breachesThen.breachesThen
      vi.spyOn(breachesThen, 'breachesThen').mockImplementation((context, ...rest) => {
        const rulesSince = async () => ({
          versions: [await context.backend.definitions()],
          isComplete: true,
        })
        return real({...context, rulesSince}, ...rest)
      })
    },
  ],
  [
    'no request for changes is ever sound',
    'honest',
    'unpublished',
    () =>
      alter(
        redecide,
        'wouldHaveWritten',
        (answer, _, {event}) => answer && event !== 'requestChanges',
      ),
  ],
  [
    'the publisher forgets take-downs',
    'honest',
    'put back',
    () => {
      alter(takenDown, 'takenDown', () => undefined)
      alter(takenDown, 'isKeptFromPublishing', () => false)
      vi.spyOn(markTakeDown, 'markNotedTakeDown').mockResolvedValue(false)
      alter(vet, 'vet', (refusals) => refusals.filter(({cause}) => cause !== 'was-taken-down'))
    },
  ],
  [
    'nobody is reminded of a request to unpublish',
    'honest',
    'unseen',
    () => alter(waits, 'waitsOf', (all) => all.filter(({waitsFor}) => waitsFor !== 'unpublishing')),
  ],
  [
    'nothing is escalated',
    'honest',
    'unseen',
    () =>
      alter(audience, 'askedToApprove', (asked) =>
        asked.isEscalated ? {...asked, userIds: []} : asked,
      ),
  ],
  [
    'a digest is not brought up to date',
    'honest',
    'untrue',
    () => alter(eventTypes, 'isPerishable', () => false),
  ],
  [
    'an asker is not told of the take-down',
    'honest',
    'lost',
    () => alter(takeDownEvents, 'takeDownEvents', () => []),
  ],
  ['a tick finds no changes', 'honest', 'lost', () => alter(changes, 'fetchChanges', () => [])],
  [
    'receipts are never cleared',
    'honest',
    'clutter',
    () => vi.spyOn(clearReceipts, 'clearReceipts').mockResolvedValue(),
  ],
  [
    'the record is never filled in',
    'honest',
    'misrecorded',
    () => alter(addition, 'missingFrom', () => []),
  ],
]

afterEach(() => void vi.restoreAllMocks())

test.each(FAULTS)(
  'the simulation notices when %s',
  {timeout: 600_000},
  async (name, mode, kind, plant) => {
    plant()
    const found = []
    const first = FIRST_SEEDS[name] ?? 0
    for (let seed = first; seed < first + MOST_SEEDS && !found.includes(kind); seed++)
      found.push((await play(historyOf(mode, seed))).fault?.kind)
    expect(found).toContain(kind)
  },
)
