import assert from 'node:assert/strict'
import {type ChildProcess, spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdir, writeFile} from 'node:fs/promises'
import {createServer} from 'node:net'
import {join} from 'node:path'
import {setTimeout as delay} from 'node:timers/promises'

import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'

import {ROBOT, startLake, tokenFor, USERS} from '../../dev-studio/lake'
import {listenOnLoopback} from '../../dev-studio/lake/http/listen-on-loopback'
import {definition, publishable, role, stage} from '../support/definitions'
import {startSmtp} from '../support/smtp'
import {run} from './shell'

const GAIL = {_key: 'gail', name: 'Gail Guest', email: 'gail@example.com'}
const WORKFLOW = definition({
  reviewEdits: true,
  keepRecord: true,
  roles: [role('client', {approveByLink: true, guests: [GAIL]})],
  stages: [
    stage('draft'),
    stage('review', {requiredApprovals: 1, approverRoles: ['client']}),
    publishable('approved', {autoPublish: true}),
  ],
})

/** `serve`, and what `init` writes, from the packed package in a folder that has nothing else. */
export async function checkServer(folder: string, tarball: string): Promise<void> {
  await mkdir(folder)
  await writeFile(join(folder, 'package.json'), '{"type": "module"}')
  await install(folder, tarball)
  const [lake, smtp] = await Promise.all([startLake(), startSmtp()])
  lake.setMembers([...Object.values(USERS), ROBOT])
  lake.seed([WORKFLOW])
  const env = {
    SANITY_API_HOST: lake.url,
    SANITY_PROJECT_ID: 'local',
    SANITY_DATASET: 'production',
    SANITY_AUTH_TOKEN: tokenFor('robot'),
    STUDIO_URL: 'http://localhost:3333',
    SMTP_URL: smtp.url,
    MAIL_FROM: 'desk@example.com',
    REVIEW_URL: `http://127.0.0.1:${await freePort()}`,
    REVIEW_SECRET: 's'.repeat(32),
  }
  const team = {
    env,
    async submit(documentId: string) {
      const client = lake.client('cora')
      await client.create({_id: `drafts.${documentId}`, _type: 'article', title: documentId})
      const command = {type: 'move', to: 'review'} as const
      await runWorkflowCommand({
        client,
        currentUserId: 'pcora',
        documentId,
        documentType: 'article',
        command,
      })
      lake.settle()
    },
    links: (title: string) =>
      smtp.mails
        .filter(({subject}) => subject.includes(title))
        .flatMap(({text}) => /http\S+token=\S+/.exec(text) ?? []),
    isLive: (id: string) => lake.document(id) !== undefined,
    settle: lake.settle,
  }
  try {
    await checkServe(folder, team)
    await checkHosts(folder, team)
  } finally {
    await Promise.all([lake.close(), smtp.close()])
  }
}

async function checkServe(folder: string, team): Promise<void> {
  await writeFile(
    join(folder, '.env'),
    Object.entries(team.env)
      .map((pair) => pair.join('='))
      .join('\n'),
  )
  const servers: ChildProcess[] = []
  const start = async (): Promise<ChildProcess> => {
    const server = spawn(join(folder, 'node_modules/.bin/sanity-plugin-workflows'), ['serve'], {
      cwd: folder,
      env: {PATH: process.env.PATH},
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    servers.push(server)
    let output = ''
    server.stdout.on('data', (chunk) => (output += chunk))
    await until('serve to start', () => output.includes('Following the dataset'))
    return server
  }
  const stop = async (server: ChildProcess) => {
    server.kill('SIGTERM')
    assert.deepEqual(await once(server, 'exit'), [0, null])
  }
  try {
    const first = await start()
    await team.submit('launch')
    const link = await until('an email with a link', () => team.links('launch')[0])
    assert.match(
      await (await fetch(link)).text(),
      /Gail Guest, this document is waiting for your approval/,
    )
    await fetch(link, {method: 'POST', body: new URLSearchParams({answer: 'approve'})})
    await until('the page to be published', () => team.isLive('launch'))
    await stop(first)

    await team.submit('meanwhile')
    const second = await start()
    await until('the email that was owed', () => team.links('meanwhile')[0])
    await stop(second)
    assert.deepEqual([team.links('launch').length, team.links('meanwhile').length], [1, 1])
  } finally {
    for (const server of servers) server.kill('SIGKILL')
  }
}

async function checkHosts(folder: string, team): Promise<void> {
  await install(
    folder,
    '@sanity/blueprints',
    '@sanity/functions',
    'typescript@5',
    'tsx',
    '@types/node@20',
  )
  const npx = (...command: string[]) => run(folder, ['npx', '--no', '--', ...command])
  await npx('sanity-plugin-workflows', 'init', 'functions', '-p', 'local', '-d', 'production')
  await npx('sanity-plugin-workflows', 'init', 'next')
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2023',
  }
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify({compilerOptions}))
  await npx('tsc')

  const call = async (code: string) => {
    await writeFile(join(folder, 'call.mjs'), code)
    const env = {...team.env, WEBHOOK_SECRET: 'hush', CRON_SECRET: 'tock'}
    const output = await run(folder, ['npx', '--no', '--', 'tsx', 'call.mjs'], env)
    team.settle()
    return output.trim()
  }
  const blueprint = await call(`
    import {validateDocumentFunction, validateRobotToken, validateScheduledFunction} from '@sanity/blueprints'
    import blueprint from './sanity.blueprint.ts'
    const [robot, events, tick] = blueprint().resources
    const faults = [validateRobotToken(robot), validateDocumentFunction(events), validateScheduledFunction(tick)]
    console.log(JSON.stringify([faults.flat(), events.event.resource.id, events.src, tick.src]))`)
  assert.deepEqual(JSON.parse(blueprint), [
    [],
    'local.production',
    'functions/workflow-events',
    'functions/workflow-tick',
  ])

  const context = JSON.stringify({
    clientOptions: {projectId: 'local', dataset: 'production', token: tokenFor('robot')},
  })
  const answer = (title: string) => `
    import {POST} from './app/api/workflows/route.ts'
    await POST(new Request('${team.links(title)[0]}', {method: 'POST', body: 'answer=approve'}))`
  await team.submit('functions')
  await call(`
    import {handler} from './functions/workflow-events/index.ts'
    await handler({context: ${context}, event: {data: {_id: 'drafts.functions'}}})`)
  await call(answer('functions'))
  await call(`
    import {handler} from './functions/workflow-tick/index.ts'
    await handler({context: ${context}})`)
  assert(team.isLive('functions'), 'The Functions did not publish')

  await team.submit('routes')
  await call(`
    import {encodeSignatureHeader} from '@sanity/webhook'
    import {POST} from './app/api/workflows/route.ts'
    const body = '{"_id": "drafts.routes"}'
    const headers = {'sanity-webhook-signature': await encodeSignatureHeader(body, Date.now(), 'hush')}
    await POST(new Request('http://localhost/api/workflows', {method: 'POST', headers, body}))`)
  await call(answer('routes'))
  const statuses = await call(`
    import {GET} from './app/api/workflows/tick/route.ts'
    for (const authorization of ['', 'Bearer tock'])
      console.log((await GET(new Request('http://localhost', {headers: {authorization}}))).status + '')`)
  assert.deepEqual([statuses, team.isLive('routes')], ['401\n200', true])
}

function install(folder: string, ...packages: string[]): Promise<string> {
  return run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--ignore-scripts', ...packages])
}

async function until<Value>(what: string, look: () => Value): Promise<Value> {
  for (const began = Date.now(); Date.now() - began < 90_000; await delay(100))
    if (look()) return look()
  throw new Error(`Waited in vain for ${what}`)
}

async function freePort(): Promise<number> {
  const probe = createServer()
  const port = await listenOnLoopback(probe, 0)
  await once(probe.close(), 'close')
  return port
}
