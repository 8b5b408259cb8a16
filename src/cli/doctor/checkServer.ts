import type {SanityClient} from '@sanity/client'

import type {Workflow} from '../../engine/definition/workflow'
import {fetchHeartbeat, type Job, undoneJobs} from '../../store/receipts/heartbeat'
import type {Finding} from './finding'

const WITHOUT: Readonly<Record<Job, {consequence: string; remedy: string}>> = {
  messages: {
    consequence: 'nobody gets a message or a reminder',
    remedy: 'Give the server SMTP_URL and MAIL_FROM, or SLACK_WEBHOOK_URL.',
  },
  publishing: {
    consequence: 'nothing is published automatically',
    remedy: "Run the publisher's `catchUp` on a schedule, or use `createWorkflowServer`.",
  },
  links: {
    consequence: 'nobody gets a review link',
    remedy: 'Give the server REVIEW_URL and REVIEW_SECRET, and a way to send email.',
  },
}

export async function checkServer(
  client: SanityClient,
  workflows: readonly Workflow[],
): Promise<Finding[]> {
  const about = 'Server'
  const {at, isRunning, jobs} = await fetchHeartbeat(client)
  const undone = [...new Set(workflows.flatMap((workflow) => undoneJobs(workflow, jobs)))]
  const state = at ? `It last ran at ${at.slice(0, 16).replace('T', ' ')} UTC` : 'None has ever run'
  if (undone.length === 0)
    return [
      {level: 'ok', about, message: `${state}${isRunning ? '' : ', and no workflow needs one'}.`},
    ]
  if (isRunning)
    return undone.map((job) => ({
      level: 'warning',
      about,
      message: `${state}, but ${WITHOUT[job].consequence}.`,
      remedy: WITHOUT[job].remedy,
    }))
  const consequences = new Intl.ListFormat('en').format(
    undone.map((job) => WITHOUT[job].consequence),
  )
  return [
    {
      level: 'warning',
      about,
      message: `${state}${at ? ' and has stopped' : ''}, so ${consequences}.`,
      remedy:
        'Run `npx sanity-plugin-workflows serve`, or deploy one with `init functions` or `init next`.',
    },
  ]
}
