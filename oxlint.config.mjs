const NO_REACT = {
  group: [
    'react',
    'react/*',
    'react-dom',
    'react-dom/*',
    'styled-components',
    '@sanity/ui',
    '@sanity/icons',
  ],
  message: 'This layer loads in plain Node.',
}
const NO_STUDIO = {group: ['sanity', 'sanity/*'], message: 'This layer works outside Studio.'}
const ROOTS_ONLY = {
  group: ['@sanity/ui/*', '@sanity/icons/*'],
  message: 'Sanity 5 and 6 share only the root exports.',
}
const NO_IO = {
  group: ['@sanity/*', '!@sanity/client/csm', 'node:*', 'rxjs'],
  message: 'The engine does no I/O.',
}
const IN_NODE = [NO_REACT, NO_STUDIO]

/** The layers of docs/internals/architecture.md. Of a layer's `folders`, each imports only those before it. */
const LAYERS = {
  engine: {imports: [], bans: [...IN_NODE, NO_IO]},
  store: {
    imports: ['engine'],
    bans: IN_NODE,
    folders: [
      'api', // Errors, retries, paging and pacing. Start at failure.ts
      'documents', // Reading copies by id, and finding them by stage. Start at subject.ts
      'definitions', // Fetching and parsing definitions. Start at fetchDefinitions.ts
      'receipts', // The server's own documents: the heartbeat and the shelves. Start at receipts.ts
      'people', // Members, and what the server remembers of their roles. Start at people.ts
      'tasks', // Studio's add-on dataset. Start at taskStore.ts
      'comments', // Studio's add-on dataset. Start at comments.ts
      'situation', // All that the engine has to be told about a document. Start at fetchSituation.ts
      'parts', // The unpublished work that a page refers to. Start at fetchParts.ts
      'history', // Sanity's History API. Start at rewind.ts
      'record', // The record. Start at record.ts
      'checks', // The live pages that are due for review. Start at fetchChecks.ts
      'evidence', // Verification. Start at examine.ts
      'commands', // From a command to one transaction. Start at runCommand.ts
      'publishing', // A publish that is locked on what was judged. Start at publish.ts
      'door', // Judging Studio's own requests. Start at passDoor.ts
      'scripts', // The functions of `/engine` that take a client. Start at commands.ts
    ],
  },
  locales: {imports: [], bans: IN_NODE},
  react: {imports: ['engine'], bans: [NO_STUDIO, ROOTS_ONLY]},
  html: {imports: ['engine'], bans: IN_NODE},
  studio: {
    imports: ['engine', 'store', 'react', 'html', 'locales'],
    bans: [ROOTS_ONLY],
    folders: [
      'i18n', // Words and formats
      'workspace', // A workspace's definitions, people and tasks, as shared feeds
      'conditions', // Conditions without GROQ: their shapes, their fields and their words
      'people', // Names, avatars and pickers
      'review', // What changed
      'commands', // From a click to a commit: dialogs, waiting for unsaved edits, bulk runs
      'document', // The view of a pane that its panel, badge and actions share; the panel and the lock
      'audit', // The inspectors and export
      'actions', // The footer's actions, and the guards on Studio's own
      'door', // The one place where Studio's requests meet the gates
      'schema', // The types, the publish validator and the authoring inputs
      'tool', // The board, My work, the calendar, Insights and Audit
    ],
  },
  server: {
    imports: ['engine', 'store', 'html', 'locales'],
    bans: IN_NODE,
    folders: [
      'events', // What people can be told. Start at events.ts
      'http', // Addresses and request bodies. Start at readBody.ts
      'channels', // Email, Slack and webhooks, and their words. Start at email.ts
      'run', // What one run fetches once: definitions, members and addresses. Start at context.ts
      'delivery', // Sending each thing once, by receipts, and digests. Start at deliver.ts
      'audience', // Who is asked or told. Start at audience.ts
      'review', // Links and the review page. Start at handler.ts
      'outbox', // What there is to tell about a document. Start at outboxOf.ts
      'reminders', // What waits, and for whom. Start at reminders.ts
      'watchdog', // Checking live pages. Start at watch.ts
      'publisher', // Automatic publishing. Start at publishIfDue.ts
      'notifier', // Its four calls. Start at notifier.ts
      'webhook', // Taking Sanity's triggers. Start at webhookHandler.ts
      'tick', // Finding what has changed, on a schedule or by listening. Start at tick.ts
      'setup', // Reading the variables. Start at variables.ts
    ],
  },
  cli: {imports: ['engine', 'store', 'server'], bans: IN_NODE},
}

function restrict(path, patterns) {
  return {files: [`src/${path}/**`], rules: {'no-restricted-imports': ['error', {patterns}]}}
}

/** An import of one of these by a relative path, unless the path goes through another layer first. */
function inOrder(names) {
  const group = names.flatMap((name) =>
    ['./', '../', '../../', '../../../'].map((up) => `${up}${name}/**`),
  )
  return group.length > 0
    ? [{group, message: 'Imports point one way: see docs/internals/architecture.md.'}]
    : []
}

const oneWayImports = Object.entries(LAYERS).flatMap(([layer, {imports, bans, folders = []}]) => {
  const others = Object.keys(LAYERS).filter((name) => name !== layer && !imports.includes(name))
  return [
    restrict(layer, [...bans, ...inOrder(others)]),
    ...folders.map((folder, at) =>
      restrict(`${layer}/${folder}`, [...bans, ...inOrder([...others, ...folders.slice(at + 1)])]),
    ),
  ]
})

export default {
  plugins: ['typescript', 'unicorn', 'oxc', 'import', 'react', 'jsx-a11y', 'vitest'],
  categories: {correctness: 'error'},
  rules: {
    'import/no-cycle': 'error',
    'no-empty': 'error',
    'react/rules-of-hooks': 'error',
    'typescript/no-explicit-any': 'error',
    'vitest/expect-expect': ['error', {assertFunctionNames: ['expect', 'expect*', 'assert*']}],
    'vitest/require-mock-type-parameters': 'off',
  },
  ignorePatterns: ['dist', '**/.sanity', '**/.output', 'test/released/types'],
  overrides: [
    {files: ['src/**'], rules: {'typescript/explicit-module-boundary-types': 'error'}},
    {
      files: ['src/engine/**'],
      rules: {
        'no-restricted-properties': [
          'error',
          {object: 'Date', property: 'now'},
          {object: 'Math', property: 'random'},
        ],
      },
    },
    ...oneWayImports,
  ],
}
