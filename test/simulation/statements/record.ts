import {addedTo, pageOf, trailOf, type Witness} from './Witness'

const OF_COPIES = ['publish', 'unpublish', 'discard', 'delete', 'restore']

/** The record has each event once, and no other. */
export class Records {
  private readonly happened: {
    page: string
    events: string[]
    who: string
    at: number
    isOwed: boolean
  }[] = []
  /** `page who`: a copy was put in another's place while its type had no workflow, and so no door. */
  private readonly replaced = new Set<string>()
  private readonly commands = new Map<string, string>()

  constructor(
    private readonly witness: Witness,
    private readonly isInTime: (time: number) => boolean,
  ) {
    witness.onChange(({id, before, after}, {author: who, changes}) => {
      const page = pageOf(id)
      const own = changes.filter((change) => pageOf(change.id) === page)
      const note = (isOwed: boolean, ...events: string[]) =>
        this.happened.push({page, events, who, at: Date.now(), isOwed})
      if (before && after && !witness.follows(after._type) && addedTo(after, before).length > 0)
        this.replaced.add(`${page} ${who}`)
      const isSurvived = witness.get(`drafts.${page}`) !== undefined
      if (id === page && !after) note(true, isSurvived ? 'unpublish' : 'delete')
      else if (id === page && own.some((change) => !change.after)) note(true, 'publish')
      else if (own.some((change) => change.id === page) || own[0].id !== id) return
      // Whether dropping the last copy is a discard or a delete is a matter of which button it was.
      else if (!after) note(id.startsWith('drafts.'), 'discard', 'delete')
      else if (before && trailOf(after).length !== trailOf(before).length + 1)
        note(false, 'discard')
      else if (!before && trailOf(after).length > 0 && witness.copiesOf(page).length === 1)
        note(false, 'restore')
      else if (before) note(false, 'discard')
    })
  }

  commanded(_who: string, _command, before, after): void {
    for (const {_key} of addedTo(before, after)) this.commands.set(_key, pageOf(after._id))
  }

  /** Studio's own restore has to be recorded. Another way of making the page again may be. */
  restored(page: string, who: string): void {
    const last = this.happened.findLast((one) => one.page === page)
    if (last?.events[0] === 'restore') last.isOwed = true
    // It was published while its type had no workflow, so it has no trail to tell a restore by.
    else this.happened.push({page, events: ['restore'], who, at: Date.now(), isOwed: false})
  }

  excuse(page: string): void {
    for (const one of this.happened) one.isOwed &&= one.page !== page
  }

  /** After the server has made its rounds. */
  requireComplete(page: string, record): void {
    const {witness} = this
    const entries = record?.entries ?? []
    const keys = entries.map(({_key}) => _key)
    witness.require(new Set(keys).size === keys.length, 'misrecorded', `${page} has an entry twice`)
    for (const [key, of] of this.commands)
      witness.require(of !== page || keys.includes(key), 'misrecorded', `${page} lacks a command`)

    const unmatched = this.happened.filter((one) => one.page === page)
    for (const {event, completedBy, completedAt} of entries) {
      witness.require(
        event !== 'replace' || this.replaced.has(`${page} ${completedBy.userId}`),
        'misrecorded',
        `${page} is said to have been replaced`,
      )
      if (!OF_COPIES.includes(event)) continue
      const at = unmatched.findIndex(
        (one) =>
          one.events.includes(event) &&
          one.who === completedBy.userId &&
          Math.abs(one.at - Date.parse(completedAt)) < 10_000,
      )
      witness.require(
        at >= 0,
        'misrecorded',
        `${page} has a ${event} by ${completedBy.userId} that never was`,
      )
      if (at >= 0) unmatched.splice(at, 1)
    }
    for (const one of unmatched) {
      one.isOwed &&= this.isInTime(one.at)
      witness.require(!one.isOwed, 'misrecorded', `${page} lacks a ${one.events[0]} by ${one.who}`)
    }
  }
}
