import {type ClientConfig, createClient} from '@sanity/client'

import {emailChannel, type WorkflowEmailOptions} from '../channels/email'
import type {WorkflowWording} from '../channels/message'
import {slackChannel} from '../channels/slack'
import type {WorkflowChannel} from '../events/events'
import type {WorkflowServerOptions} from '../tick/options'
import {localeByRules} from './localeRules'
import {type Environment, Variables} from './variables'

/** An option that is given here needs no variable. */
export interface WorkflowServerOverrides extends Partial<WorkflowServerOptions> {
  /** The project, the dataset or the token, as a Function has them in `context.clientOptions`. */
  readonly clientOptions?: Pick<ClientConfig, 'projectId' | 'dataset' | 'token' | 'apiHost'>
  /** Default: `process.env`. */
  readonly env?: Environment
}

/** A release of many pages is then a few emails and one digest. */
const EMAILS_IN_TEN_MINUTES = 5

export function optionsFromEnv({
  env = process.env,
  clientOptions: given = {},
  ...overrides
}: WorkflowServerOverrides): WorkflowServerOptions {
  const variables = new Variables(env)
  const connection = overrides.client ? {} : connectionIn(variables, given)
  const options = {
    ...overrides,
    studioUrl: overrides.studioUrl ?? variables.required('STUDIO_URL'),
    channels: overrides.channels ?? channelsIn(variables),
    reviewLinks: overrides.reviewLinks ?? reviewLinksIn(variables),
    locale: overrides.locale ?? localeIn(variables),
    webhookSecret: overrides.webhookSecret ?? variables.optional('WEBHOOK_SECRET'),
    trustedRobots: overrides.trustedRobots ?? variables.list('TRUSTED_ROBOTS'),
    reminders: {timeZone: variables.optional('TIME_ZONE'), ...overrides.reminders},
    watchdog: overrides.watchdog !== false && {
      exclude: variables.list('LIVE_EDIT_TYPES'),
      ...overrides.watchdog,
    },
  }
  variables.throwIfWrong()
  return {...options, client: overrides.client ?? createClient(connection)}
}

function connectionIn(variables: Variables, given: ClientConfig): ClientConfig {
  const otherHost = variables.optional('SANITY_API_HOST')
  const apiHost = otherHost ?? given.apiHost
  return {
    projectId: given.projectId ?? variables.required('SANITY_PROJECT_ID'),
    dataset: given.dataset ?? variables.required('SANITY_DATASET'),
    token: given.token ?? variables.required('SANITY_AUTH_TOKEN'),
    ...(apiHost && {apiHost}),
    // Only Sanity's own hosts have a name for each project.
    useProjectHostname: !otherHost,
    apiVersion: '2026-04-12',
    useCdn: false,
  }
}

export function channelsIn(variables: Variables, wording?: WorkflowWording): WorkflowChannel[] {
  const [smtpUrl, from] = [variables.optional('SMTP_URL'), variables.optional('MAIL_FROM')]
  const slackUrl = variables.optional('SLACK_WEBHOOK_URL')
  return [
    ...(smtpUrl && from ? [smtpChannel(smtpUrl, {from, wording})] : []),
    ...(slackUrl ? [slackChannel({url: slackUrl, wording})] : []),
  ]
}

function smtpChannel(
  url: string,
  options: Pick<WorkflowEmailOptions, 'from' | 'wording'>,
): WorkflowChannel {
  return emailChannel({
    ...options,
    batchAfter: EMAILS_IN_TEN_MINUTES,
    transport: {
      // Loaded with the first email, so that a program which sends none does without it.
      sendMail: async (mail) => (await import('nodemailer')).createTransport(url).sendMail(mail),
    },
  })
}

function localeIn(variables: Variables): WorkflowServerOptions['locale'] {
  const rules = variables.optional('WORKFLOW_LOCALE')
  return rules === undefined ? undefined : localeByRules(rules)
}

function reviewLinksIn(variables: Variables): WorkflowServerOptions['reviewLinks'] {
  const [url, secret] = [variables.optional('REVIEW_URL'), variables.optional('REVIEW_SECRET')]
  return url && secret ? {url, secret} : undefined
}
