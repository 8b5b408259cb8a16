import {hash} from '../content/fingerprint'

/** A guest or a shared inbox has no account, and so goes by its address, which a trail must not show. */
export function idOfAddress(kind: 'guest' | 'inbox', email: string): string {
  return `${kind}-${hash(email.toLowerCase()).slice(0, 16)}`
}
