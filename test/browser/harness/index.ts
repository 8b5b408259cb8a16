export {expect} from '@playwright/test'

export {type Open, type OpenOptions, test} from './fixtures'
