#!/usr/bin/env node
import {cli} from '../dist/cli.js'

const args = process.argv.slice(2)
const stopping = new AbortController()
if (args[0] === 'serve') {
  // The first signal lets it finish what it is sending, and the second does not.
  const stop = () => (stopping.signal.aborted ? process.exit(130) : stopping.abort())
  process.on('SIGINT', stop).on('SIGTERM', stop)
}

process.exitCode = await cli(args, {
  folder: process.cwd(),
  env: process.env,
  say: console.log,
  complain: console.error,
  signal: stopping.signal,
})
// A connection to a mail server that never answered would keep the process alive for minutes.
setTimeout(() => process.exit(), 2000).unref()
