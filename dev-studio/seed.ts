import type {SeedDocument} from './lake'

/** The documents in a fresh lake. */
export const seed: SeedDocument[] = [{_id: 'welcome', _type: 'article', title: 'Welcome'}]
