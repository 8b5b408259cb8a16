#!/usr/bin/env node
import {doctor} from '../dist/doctor.js'

const {output, exitCode} = await doctor(process.argv.slice(2), process.env)
console[exitCode === 2 ? 'error' : 'log'](output)
process.exitCode = exitCode
