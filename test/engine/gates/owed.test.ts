import {describe, expect, test} from 'vitest'

import {owedGate, waysBack} from '../../../src/engine/gates/owed'
import {definition, gatedBy, publishable, stage, task, withLegal} from '../../support/definitions'
import {ada, cora, eddie} from '../../support/people'
import {Scenario} from '../scenario'

const owed = ({situation}: Scenario) =>
  owedGate(situation).map(({cause, details}) => `${cause} ${details.stage}`)
const backFor = ({situation}: Scenario, actor) => waysBack(situation, actor).map(({slug}) => slug)

/** Signed off, and then taken back to Review unchanged. */
function reopened(legal: object, pass = (story: Scenario) => story) {
  const story = new Scenario(withLegal(legal, {}, {reviewEdits: true})).move(eddie, 'legal')
  return pass(story).move(eddie, 'approved').move(cora, 'review')
}

describe('a stage behind a sign-off', () => {
  test.each([
    ['roles', {allowedRoles: ['editor']}, ['not-admitted Legal']],
    [
      'a required task beside an optional one',
      gatedBy(task('Check'), task('Extra', {required: false})),
      ['stage-owed Legal'],
    ],
    ['only optional tasks', gatedBy(task('Extra', {required: false})), []],
    ['tasks that it does not require', {taskTemplates: [task('Check')]}, []],
    ['edits to confirm', {confirmEdits: true}, ['stage-owed Legal']],
    ['edits to confirm, and later ones allowed', {confirmEdits: true, allowLaterEdits: true}, []],
    ['no gate', {}, []],
  ])('with %s is passed for that content, and after an edit owes %j', (_, legal, expected) => {
    const story = reopened(legal, (inLegal) => inLegal.closeTasks())
    expect(owed(story)).toEqual([])
    expect(owed(story.edit({title: 'Second'}))).toEqual(expected)
  })

  test('with edits to confirm is passed too when a reviewer sends the same content back', () => {
    const stages = [
      stage('draft'),
      stage('legal', {confirmEdits: true}),
      stage('copy'),
      publishable('approved', {requiredApprovals: 1}),
    ]
    const story = new Scenario(definition({stages, reviewEdits: true})).move(eddie, 'approved')
    expect(owed(story.requestChanges(ada, 'copy'))).toEqual([])
  })

  test('is not owed by a document whose own stage has been deleted', () => {
    const story = reopened({allowedRoles: ['editor']}).edit({title: 'Second'})
    const stages = [
      stage('draft'),
      stage('legal', {allowedRoles: ['editor']}),
      publishable('approved'),
    ]
    expect(owed(story.redefine(definition({stages, reviewEdits: true})))).toEqual([])
  })

  test('that has roles is returned to by one of them, and by anyone else through the last needed stage before it', () => {
    const stages = [
      stage('draft'),
      stage('copy'),
      stage('photos', {condition: 'photos == true'}),
      stage('legal', {allowedRoles: ['editor']}),
      stage('review'),
      publishable('approved'),
    ]
    const story = new Scenario(definition({stages, reviewEdits: true}))
      .move(eddie, 'approved')
      .move(cora, 'review')
      .edit({title: 'Second'})
    expect(owedGate(story.situation)).toMatchObject([{details: {roles: ['Editor']}}])
    expect([backFor(story, eddie), backFor(story, cora)]).toEqual([['legal'], ['copy']])
  })

  test('that the document is in has to be left before one of its roles can bring it back', () => {
    const story = reopened({allowedRoles: ['editor']})
      .move(cora, 'legal')
      .edit({title: 'Second'})
    expect(backFor(story, eddie)).toEqual(['draft'])
  })

  test('that has only tasks is returned to by anyone', () => {
    const story = reopened(gatedBy(task('Check')), (inLegal) => inLegal.closeTasks()).edit({
      title: 'Second',
    })
    expect(backFor(story, ada)).toEqual(['legal'])
  })
})

test('a stage of this round whose edits nobody confirmed is owed', () => {
  const story = new Scenario(withLegal({confirmEdits: true}, {}, {reviewEdits: true})).move(
    cora,
    'review',
  )
  expect(owed(story.edit({title: 'Second'}))).toEqual(['stage-owed Legal'])
})

describe('edited where it could be published,', () => {
  const signedOff = (legal, reviewEdits = true) =>
    new Scenario(withLegal(legal, {}, {reviewEdits})).move(eddie, 'approved')

  test('content begins again, and has no way back to one stage', () => {
    const story = signedOff({allowedRoles: ['editor']}).edit({title: 'Second'})
    expect([story.whyNotPublish, backFor(story, eddie)]).toEqual([['changed-since-approval'], []])
  })

  test('content that has come to need a skipped stage is told so, and may go there', () => {
    const story = signedOff({condition: 'risky == true'}).edit({risky: true})
    expect([story.whyNotPublish, backFor(story, cora)]).toEqual([
      ['changed-since-approval', 'stage-missed'],
      ['legal'],
    ])
  })

  test('a skipped stage with roles still needs one of them', () => {
    const story = signedOff({condition: 'risky == true', allowedRoles: ['editor']}, false).edit({
      risky: true,
    })
    expect([backFor(story, eddie), backFor(story, cora)]).toEqual([['legal'], ['draft']])
  })
})

test('a stranded document owes nothing, and has no way back', () => {
  const story = new Scenario(withLegal({requiredApprovals: 1}, {}, {reviewEdits: true}), {
    status: 'gone',
  })
  expect([owed(story), backFor(story, eddie)]).toEqual([[], []])
})

test('without reviewEdits, a stage that has come to be needed holds the publish and not the move', () => {
  const story = new Scenario(withLegal({condition: 'risky == true'}))
    .move(cora, 'review')
    .edit({risky: true})
  expect(story.move(cora, 'approved').whyNotPublish).toEqual(['stage-missed'])
})
