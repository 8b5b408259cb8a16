import {join, resolve} from 'node:path'

const BROWSER_TESTS = join(import.meta.dirname, '..')

export const STUDIO_SOURCE = join(BROWSER_TESTS, 'studio')

/** Runs that go at the same time each need a `TEST_OUTPUT` of their own: a name or a full path. */
export const OUTPUT = resolve(BROWSER_TESTS, '.output', process.env.TEST_OUTPUT ?? '')

export const STUDIO_DIST = resolve(process.env.STUDIO_DIST || join(OUTPUT, 'studio'))
