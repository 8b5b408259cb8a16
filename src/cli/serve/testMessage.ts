import {isAdministrator} from '../../engine/definition/roles'
import {addressed} from '../../server/delivery/deliver'
import type {WorkflowPerson, WorkflowTrailEvent} from '../../server/events/events'
import {channelsIn} from '../../server/setup/optionsFromEnv'
import {type Environment, Variables} from '../../server/setup/variables'
import {errorMessage} from '../../store/api/apiError'
import {inert, type Terminal} from '../terminal'
import type {Project} from './checkConnection'

const WORDING = {moved: 'This is a test message from the workflow server. It works.'}
const SETTINGS: Readonly<Record<string, string>> = {
  email: 'SMTP_URL and MAIL_FROM',
  slack: 'SLACK_WEBHOOK_URL',
}

/** Sends one message on each channel, by the way that all others take. Resolves to the exit code. */
export async function sendTestMessages(
  env: Environment,
  {people}: Project,
  to: string | undefined,
  {say, complain}: Terminal,
): Promise<number> {
  const channels = channelsIn(new Variables(env), WORDING)
  if (channels.length === 0)
    throw new Error('There is no channel to try. Set SMTP_URL and MAIL_FROM, or SLACK_WEBHOOK_URL.')
  const recipients = to
    ? [{id: to, name: to, email: to}]
    : people.filter((one) => one.email && isAdministrator(one))
  if (recipients.length === 0 && channels.some(({personal}) => personal))
    throw new Error('Sanity gives no email address for any administrator. Name one with --to.')

  const event = testEvent(recipients, env.STUDIO_URL ?? '')
  let exitCode = 0
  for (const channel of channels) {
    for (const [, one] of addressed(channel, [event])) {
      const where = channel.personal
        ? `${channel.name} to ${one.recipients[0]?.email}`
        : channel.name
      try {
        await channel.send(one)
        say(inert(`Sent a test message by ${where}.`))
      } catch (error) {
        complain(
          inert(
            `Could not send by ${where}: ${errorMessage(error)}. Check ${SETTINGS[channel.name]}.`,
          ),
        )
        exitCode = 1
      }
    }
  }
  return exitCode
}

/** Only its wording and its link to Studio are shown. */
function testEvent(recipients: readonly WorkflowPerson[], url: string): WorkflowTrailEvent {
  const at = new Date().toISOString()
  return {
    type: 'moved',
    id: `test/${at}`,
    recipients,
    isMuted: false,
    at,
    document: {id: '', type: '', title: '', url},
    workflow: {id: '', title: ''},
    actor: {id: '', name: ''},
    to: {slug: '', label: ''},
  }
}
