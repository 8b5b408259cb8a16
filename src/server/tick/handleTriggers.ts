import type {ServerRun} from './ServerRun'

/** For documents that have just changed. It keeps no progress: the next tick looks at them again. */
export async function handleTriggers(
  run: ServerRun,
  ...what: Parameters<ServerRun['handle']>
): Promise<void> {
  const found = (await run.handle(...what)).flatMap((handled) => handled.found ?? [])
  await run.attempt((notifier) => notifier.tellOnTrigger(found))
}
