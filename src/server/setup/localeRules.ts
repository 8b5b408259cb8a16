import {isKnownLocale, type WorkflowLocale} from '../channels/locale'

/** `whom` is an address, a domain with its `@`, or empty for everyone else. */
type Rule = readonly [whom: string, locale: string]

function rulesIn(text: string): Rule[] {
  return text
    .split(',')
    .filter((rule) => rule.trim())
    .map((rule) => {
      const at = rule.lastIndexOf('=')
      return [rule.slice(0, Math.max(at, 0)).trim().toLowerCase(), rule.slice(at + 1).trim()]
    })
}

export function areLocaleRules(text: string): boolean {
  const rules = rulesIn(text)
  return (
    new Map(rules).size === rules.length &&
    rules.every(([whom, locale]) => /^(?:[^\s@=]*@[^\s@=]+)?$/.test(whom) && isKnownLocale(locale))
  )
}

/** Reads `de-DE, @example.fr=fr-FR, ada@example.fr=en-GB`. An address outweighs its domain. */
export function localeByRules(text: string): WorkflowLocale {
  const rules = new Map(rulesIn(text))
  return (recipient) => {
    const address = recipient?.email?.toLowerCase() ?? ''
    return rules.get(address) ?? rules.get(address.replace(/^.*@/, '@')) ?? rules.get('')
  }
}
