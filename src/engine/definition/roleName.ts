/** Role names match regardless of case, spaces, `-` and `_`. */
export function normalizeRole(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}

export function isSameRole(a: string, b: string): boolean {
  return normalizeRole(a) === normalizeRole(b)
}
