/** What a starter calls its roles, stages and off-ramps, by their slugs, and its tasks, by their keys. */
export const STARTER_STRINGS = {
  'author.starter.simple': 'Simple review',
  'author.starter.newsroom': 'Newsroom',
  'starter.administrator': 'Administrator',
  'starter.author': 'Author',
  'starter.reviewer': 'Reviewer',
  'starter.reporter': 'Reporter',
  'starter.fact-checker': 'Fact checker',
  'starter.editor': 'Editor',
  'starter.draft': 'Draft',
  'starter.fact-check': 'Fact Check',
  'starter.in-review': 'In Review',
  'starter.approved': 'Approved',
  'starter.on-hold': 'On Hold',
  'starter.spiked': 'Spiked',
  'starter.facts': 'Verify names, numbers and quotes',
  'starter.rights': 'Clear the image rights',
} as const
