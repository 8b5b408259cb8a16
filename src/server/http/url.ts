/** The message leaves the value out, since a webhook's address is a secret. */
export function requireHttpUrl(option: string, value: string): URL {
  const url = URL.canParse(value) ? new URL(value) : undefined
  if (url?.protocol === 'https:' || url?.protocol === 'http:') return url
  throw new TypeError(`\`${option}\` must be an http or https URL`)
}
