import type {Unchecked} from '../../src/engine/json'

/** A trail entry from before this plugin, which has none of the fields that it adds. */
export function oldEntry(statusSlug: string): Unchecked {
  return {
    _type: 'setStatus',
    _key: `old-${statusSlug}`,
    statusSlug,
    statusLabel: statusSlug,
    completedAt: '2025-03-01T08:00:00.000Z',
    completedBy: {_type: 'user', userId: 'pformer'},
  }
}
