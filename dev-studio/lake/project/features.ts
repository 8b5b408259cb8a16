/** The parts of a Sanity plan that a test can switch off. */
export interface Features {
  tasks: boolean
  comments: boolean
  releases: boolean
  scheduledDrafts: boolean
}

export const ALL_FEATURES: Features = {
  tasks: true,
  comments: true,
  releases: true,
  scheduledDrafts: true,
}

/** The names under which `/features` reports them. */
export function featureFlags(features: Features): string[] {
  return [
    features.tasks && 'sanityTasks',
    features.comments && 'studioComments',
    features.releases && 'contentReleases',
    features.scheduledDrafts && 'singleDocRelease',
  ].filter((flag) => flag !== false)
}
