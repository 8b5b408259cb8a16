import {KNOWN_LOCALES} from '../channels/locale'
import {areLocaleRules} from './localeRules'

export type Environment = Readonly<Record<string, string | undefined>>

interface Variable {
  /** What it has to be, in words that follow "is" and "must be". */
  readonly is: string
  readonly fits?: (value: string) => boolean
  /** It is of no use without this one. */
  readonly needs?: string
}

const isUrl =
  (...protocols: string[]) =>
  (value: string): boolean =>
    URL.canParse(value) && protocols.includes(new URL(value).protocol) && new URL(value).host !== ''
const isHttp = isUrl('http:', 'https:')

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', {timeZone}))
  } catch (error) {
    if (error instanceof RangeError) return false
    throw error
  }
}

const VARIABLES = {
  SANITY_PROJECT_ID: {
    is: "your project's id, such as abc12345",
    fits: (id) => /^[-a-z\d]+$/i.test(id),
  },
  SANITY_DATASET: {
    is: 'the name of a dataset, such as production',
    fits: (name) => /^~?[a-z\d][-\w]{0,63}$/.test(name),
  },
  SANITY_AUTH_TOKEN: {
    is: "a token with the Editor role, from the project's API settings at sanity.io/manage",
    fits: (token) => /^[!-~]+$/.test(token),
  },
  STUDIO_URL: {
    is: 'the address of your Studio, such as https://example.sanity.studio',
    fits: isHttp,
  },
  SMTP_URL: {
    is: 'the address of a mail server, such as smtps://user:password@mail.example.com',
    fits: isUrl('smtp:', 'smtps:'),
    needs: 'MAIL_FROM',
  },
  MAIL_FROM: {
    is: 'the address that emails come from, such as desk@example.com',
    fits: (from) => /[^\s@]@[^\s@]/.test(from),
    needs: 'SMTP_URL',
  },
  SLACK_WEBHOOK_URL: {is: "the https address of one of Slack's incoming webhooks", fits: isHttp},
  REVIEW_URL: {
    is: 'the address at which reviewers reach this server, such as https://review.example.com',
    fits: isHttp,
    needs: 'REVIEW_SECRET',
  },
  REVIEW_SECRET: {
    is: '32 random characters or more, such as the output of `openssl rand -hex 32`',
    fits: (secret) => secret.length >= 32,
    needs: 'REVIEW_URL',
  },
  WEBHOOK_SECRET: {is: 'the secret of your webhook in Sanity'},
  TIME_ZONE: {is: 'a time zone, such as Europe/Oslo', fits: isTimeZone},
  WORKFLOW_LOCALE: {
    is: `${KNOWN_LOCALES}. Exceptions can follow it, as in "de-DE, @example.com=en-US, ada@example.com=de-AT"`,
    fits: areLocaleRules,
  },
  LIVE_EDIT_TYPES: {is: 'document types, with commas between them'},
  TRUSTED_ROBOTS: {is: "robots' ids, with commas between them"},
  SANITY_API_HOST: {is: "an http or https address, in place of Sanity's API", fits: isHttp},
} as const satisfies Record<string, Variable>

export type VariableName = keyof typeof VARIABLES

/** Reads variables, and gathers all that is wrong with them. No message has a value in it, since most are secret. */
export class Variables {
  private readonly problems = new Set<string>()

  constructor(private readonly env: Environment) {}

  /** One that is empty counts as not set. */
  optional(name: VariableName): string | undefined {
    const {is, fits, needs}: Variable = VARIABLES[name]
    const value = this.env[name]?.trim() || undefined
    if (value === undefined) return undefined
    if (isName(needs) && !this.env[needs]?.trim())
      this.problems.add(`${name} needs ${needs} too. That is ${VARIABLES[needs].is}.`)
    if (fits?.(value) !== false) return value
    this.problems.add(`${name} is not right. It must be ${is}.`)
    return undefined
  }

  required(name: VariableName): string {
    if (!this.env[name]?.trim())
      this.problems.add(`${name} is not set. It is ${VARIABLES[name].is}.`)
    return this.optional(name) ?? ''
  }

  list(name: VariableName): string[] {
    return (
      this.optional(name)
        ?.split(/[\s,]+/)
        .filter(Boolean) ?? []
    )
  }

  throwIfWrong(): void {
    if (this.problems.size > 0) throw new TypeError([...this.problems].join('\n'))
  }
}

function isName(name: string | undefined): name is VariableName {
  return name !== undefined && name in VARIABLES
}
