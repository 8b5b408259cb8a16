import type {WorkspaceOptions} from 'sanity'

/** The harness sets the port before the page loads. The CLI has none, and reaches nothing. */
export function testConnection(
  dataset = 'production',
): Pick<WorkspaceOptions, 'projectId' | 'dataset' | 'apiHost' | 'auth'> {
  const port: unknown = Reflect.get(globalThis, 'LAKE_PORT')
  return {
    projectId: 'local',
    dataset,
    apiHost: `http://localhost:${port ?? 9}`,
    auth: {loginMethod: 'token'},
  }
}
