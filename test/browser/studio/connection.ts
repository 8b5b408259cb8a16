import {type Connection, lakeConnection} from '../../../dev-studio/connection'

declare global {
  /** Set by the harness before the page loads, because each worker has a lake of its own. */
  var LAKE_PORT: number
}

export function testConnection(dataset?: string): Connection {
  return lakeConnection(globalThis.LAKE_PORT ?? 0, dataset)
}
