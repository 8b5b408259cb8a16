// Which guards can be changed without a test noticing: `PART=door npm run mutate`. It is slow, so CI does not run it.
const PARTS = {
  gates: ['src/engine/gates/*.ts'],
  evidence: ['src/store/evidence/{chain,judge,notes,redecide,verdict,verifiedPart,vet}.ts'],
  history: ['src/store/evidence/{examine,inspect}.ts', 'src/store/history/rewind.ts'],
  publishing: ['src/store/publishing/publish.ts', 'src/server/publisher/*.ts'],
  door: ['src/store/door/{affected,judgeRequest,passDoor}.ts'],
}
const part = process.env.PART ?? 'gates'

export default {
  testRunner: 'vitest',
  vitest: {configFile: 'test/mutation/vitest.config.ts', related: false},
  mutate: PARTS[part],
  ignorePatterns: ['dist', 'docs', 'examples', 'test/browser', 'test/install'],
  disableTypeChecks: false,
  ignoreStatic: true,
  incremental: true,
  incrementalFile: `node_modules/.cache/mutation-${part}.json`,
  tempDirName: '.stryker',
  reporters: ['clear-text', 'progress-append-only'],
  clearTextReporter: {reportTests: false, logTests: false, allowColor: false},
  timeoutMS: 60_000,
  dryRunTimeoutMinutes: 15,
  concurrency: 2,
}
