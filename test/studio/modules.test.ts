import {expect, test} from 'vitest'

// `sanity schema extract` runs the plugin's lazy chunks too.
test('every module of the Studio loads without a browser', {timeout: 120_000}, async () => {
  const modules = Object.values(import.meta.glob('../../src/{studio,react}/**/*.{ts,tsx}'))
  expect(modules.length).toBeGreaterThan(100)
  for (const load of modules) await load()
})
