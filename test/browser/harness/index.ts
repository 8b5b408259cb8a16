export {expect} from '@playwright/test'

export {type Open, type OpenOptions, test} from './fixtures'
export * from './content'
export * from './pane'
export * from './tool'
