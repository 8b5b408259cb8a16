import {isRecord} from '../json'
import {type Day, isDay, timeZoneNamed, type Weekday, WEEKDAYS} from '../time/days'
import {FieldReader} from './FieldReader'
import {LIMITS} from './limits'
import {problem, type ProblemPath} from './problem'

/** The days on which a team works, and where. */
export interface WorkingDays {
  readonly timeZone: string
  readonly weekdays: readonly Weekday[]
  readonly holidays: readonly Day[]
}

/** The form leaves an empty object behind, which is as good as none. */
export function readWorkingDays(owner: FieldReader, name: string): WorkingDays | undefined {
  const given = owner.fields[name] ?? {}
  const {problems} = owner
  if (!isRecord(given)) {
    if (given !== '') problems.push(problem('not-object', owner.at(name), {}))
    return undefined
  }
  // In a list that is one text, the comma of "May 17, 2027" does not part two dates.
  const listed =
    typeof given.holidays === 'string' &&
    given.holidays.replace(/,(?=\s*\d{4}\s*(?:[,;\n]|$))/g, '').replace(/[;\n]/g, ',')
  const read = new FieldReader(
    {...given, ...(listed && {holidays: listed})},
    owner.at(name),
    problems,
  )
  const [zone, names, dates] = [
    read.text('timeZone'),
    read.texts('weekdays'),
    read.texts('holidays'),
  ]
  if (zone === undefined && names.length + dates.length === 0) return undefined

  const timeZone = read.require('timeZone', zone) && timeZoneNamed(zone ?? '')
  if (zone && !timeZone) problems.push(problem('unknown-zone', read.at('timeZone'), {value: zone}))
  if (names.length === 0) problems.push(problem('no-working-day', read.at('weekdays'), {}))
  if (dates.length > LIMITS.holidays)
    problems.push(
      problem('too-many', read.at('holidays'), {length: dates.length, max: LIMITS.holidays}),
    )
  const weekdays = names.flatMap((value) => readWeekdays(value, read))
  const holidays = dates
    .filter(Boolean)
    .flatMap((value, at) => readDay(value, [...read.at('holidays'), at], read))
  return timeZone && weekdays.length > 0 ? {timeZone, weekdays, holidays} : undefined
}

const WEEKDAY_NAMES = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ')
const MONTH_NAMES =
  'january february march april may june july august september october november december'.split(' ')

/** A name can be cut down to three letters. */
function indexIn(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word.toLowerCase()))
}

/** One day, or a range such as "Mon-Fri". */
function readWeekdays(value: string, read: FieldReader): Weekday[] {
  const ends = value.split(/\s*[-–]\s*/).map((word) => indexIn(WEEKDAY_NAMES, word))
  const [first = -1, last = first] = ends
  if (ends.length > 2 || ends.includes(-1)) {
    read.problems.push(problem('not-weekday', read.at('weekdays'), {value}))
    return []
  }
  return [...WEEKDAYS, ...WEEKDAYS].slice(first, first + ((last - first + 7) % 7) + 1)
}

function readDay(value: string, path: ProblemPath, {problems}: FieldReader): Day[] {
  const days = [...new Set(readingsOf(value).filter(isDay))]
  const [first = '', second] = days
  if (days.length === 0) problems.push(problem('not-date', path, {value}))
  if (second) problems.push(problem('ambiguous-date', path, {value, first, second}))
  return days.length === 1 ? days : []
}

/** What a typed date could mean. With dots the day comes first, and with slashes it may or may not. */
function readingsOf(value: string): string[] {
  const words = value
    .replace(/[T ]\d\d?:\d\d.*$/, '')
    .replace(/(\d)(?:st|nd|rd|th)\b/, '$1')
    .split(/[\s,./-]+/)
    .filter(Boolean)
  const [a = '', b = '', c = ''] = words
  const monthIn = (word: string): string => String(indexIn(MONTH_NAMES, word) + 1 || word)
  const day = (year: string, month: string, date: string): string =>
    `${year}-${monthIn(month).padStart(2, '0')}-${date.padStart(2, '0')}`
  if (words.length !== 3) return []
  if (/^\d{4}$/.test(a)) return [day(a, b, c)]
  return /^\d+\./.test(value) ? [day(c, b, a)] : [day(c, b, a), day(c, a, b)]
}
