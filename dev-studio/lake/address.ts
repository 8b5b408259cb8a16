// Studio's config imports this file, so it must stay free of Node APIs.

export const PROJECT_ID = 'local'
export const DEFAULT_DATASET = 'production'

/** A name rather than an IP address, because the browser's client prefixes the project id. */
export function browserApiHost(port: number): string {
  return `http://localhost:${port}`
}
