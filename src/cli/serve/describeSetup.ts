import {jobsOf} from '../../server/notifier/options'
import type {Environment} from '../../server/setup/variables'
import type {WorkflowServerOptions} from '../../server/tick/options'
import {undoneJobs} from '../../store/receipts/heartbeat'
import {inert} from '../terminal'
import type {Project} from './checkConnection'

/** What is on, what is off and what would turn it on. It shows no secret. */
export function describeSetup(
  options: WorkflowServerOptions,
  env: Environment,
  project: Project,
): string {
  const {client, channels, reviewLinks, webhookSecret, reminders} = options
  const has = (channel: string): boolean => channels.some(({name}) => name === channel)
  const parts: [name: string, on: string | false | undefined, off: string][] = [
    ['Automatic publishing', 'In the stages that ask for it', ''],
    [
      'Email',
      has('email') && `From ${env.MAIL_FROM}, through ${new URL(env.SMTP_URL ?? '').host}`,
      'Set SMTP_URL and MAIL_FROM',
    ],
    ['Slack', has('slack') && 'To the channel of SLACK_WEBHOOK_URL', 'Set SLACK_WEBHOOK_URL'],
    [
      'Reminders',
      has('email') &&
        `Daily, after 7:00 in ${reminders?.timeZone ?? 'UTC. Set TIME_ZONE for another zone'}`,
      'They need email',
    ],
    ['Watchdog', channels.length > 0 && 'It tells the administrators', 'It needs email or Slack'],
    [
      'Review links',
      has('email') && reviewLinks && `At ${reviewLinks.url}`,
      reviewLinks ? 'They need email' : 'Set REVIEW_URL and REVIEW_SECRET',
    ],
    [
      'Webhook',
      webhookSecret && 'Signed with WEBHOOK_SECRET',
      'This command needs none. WEBHOOK_SECRET would turn it on',
    ],
  ]
  const {projectId, dataset} = client.config()
  return [
    `The workflow server, for the dataset "${dataset}" of the project ${projectId}`,
    '',
    ...parts.map(([name, on, off]) => `  ${on ? 'on ' : 'off'}  ${name.padEnd(22)}${on || off}`),
    '',
    ...warningsOf(options, project).map((warning) => `Note: ${inert(warning)}`),
  ].join('\n')
}

function warningsOf(
  options: WorkflowServerOptions,
  {self, people, definitions: {all}}: Project,
): string[] {
  const jobs = jobsOf(options)
  const unreachable = people.filter(({email}) => !email).map(({name}) => name)
  const hasEmail = options.channels.some(({personal}) => personal)
  return [
    all.length === 0 &&
      'This dataset has no published workflow yet. The server will follow any that is added.',
    !self.isRobot &&
      "SANITY_AUTH_TOKEN is a person's. The server would publish in their name, and trust what they write in other people's. Use a robot's token.",
    hasEmail &&
      unreachable.length > 0 &&
      `Sanity gives no email address for: ${unreachable.join(', ')}.`,
    ...all.map(({workflow, stored}) =>
      workflow
        ? undoneJobs(workflow, jobs).includes('links') &&
          `"${workflow.title}" lets people approve by link, and review links are off.`
        : `The workflow ${stored._id} has faults. \`sanity-plugin-workflows doctor\` names them.`,
    ),
  ].flatMap((warning) => warning || [])
}
