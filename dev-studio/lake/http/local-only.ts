const LOOPBACK_HOSTNAME = /^(?:(?:[\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])$/

export function isLocalUrl(url: string): boolean {
  return URL.canParse(url) && LOOPBACK_HOSTNAME.test(new URL(url).hostname)
}

/**
 * The lake hands a token to anyone who asks, so no page on the web may reach it: not from its own
 * origin, and not by pointing its own name at this machine.
 */
export function isLocalRequest(host: string | undefined, origin: string | undefined): boolean {
  return isLocalUrl(`http://${host}`) && (origin === undefined || isLocalUrl(origin))
}
