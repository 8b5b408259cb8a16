import {DAY} from '../VirtualTime'
import type {Witness} from './Witness'

/** A page that has been at rest for over a week has no receipts of its own. */
export function requireNoClutter(witness: Witness, documents): void {
  for (const {_id, _updatedAt} of documents) {
    const isOfPage = /^workflow\.receipts\.(?:trail|evidence)\./.test(_id)
    witness.require(!isOfPage || Date.parse(_updatedAt) > Date.now() - 9 * DAY, 'clutter', _id)
  }
}
