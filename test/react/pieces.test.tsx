// @vitest-environment jsdom
import {cleanup, fireEvent, render, screen} from '@testing-library/react'
import fc from 'fast-check'
import {
  WorkflowStatusPath,
  WorkflowTransitionConfirmDialogContent,
  WorkflowTransitionGatedDialogContent,
  WorkflowTransitionOffRampDialogContent,
} from 'sanity-plugin-workflows/react'
import {afterEach, expect, test, vi} from 'vitest'

import {readableOn} from '../../src/react/color'
import {symbolOf} from '../../src/react/PlaceIcon'
import {definition} from '../support/definitions'

afterEach(cleanup)

const click = (name: string) => fireEvent.click(screen.getByRole('button', {name}))
const type = (label: RegExp, value: string) =>
  fireEvent.change(screen.getByLabelText(label), {target: {value}})

test('the path hands a chosen stage or off-ramp to its own handler', () => {
  const [onSelectStage, onSelectOffRamp] = [vi.fn(), vi.fn()]
  render(
    <WorkflowStatusPath
      currentStatus="review"
      workflow={definition()}
      {...{onSelectStage, onSelectOffRamp}}
    />,
  )
  click('Draft, done')
  click('Review, current stage')
  click('Spiked, off-ramp')
  expect(onSelectStage.mock.calls).toMatchObject([[{slug: 'draft', label: 'Draft'}]])
  expect(onSelectOffRamp.mock.calls).toMatchObject([[{slug: 'spiked'}]])
})

test('a disabled path takes no choice', () => {
  const onSelectStage = vi.fn()
  render(<WorkflowStatusPath disabled onSelectStage={onSelectStage} workflow={definition()} />)
  click('Review, coming')
  expect(onSelectStage).not.toHaveBeenCalled()
})

test('the confirmation returns its note and the picked assignees', () => {
  const onConfirm = vi.fn()
  const tasks = [{title: 'Proofread'}, {title: 'Check', candidates: [{id: 'pada', name: 'Ada'}]}]
  render(
    <WorkflowTransitionConfirmDialogContent
      onCancel={vi.fn()}
      onConfirm={onConfirm}
      stageLabel="Review"
      tasks={tasks}
    />,
  )
  type(/Assignee for Check/, 'pada')
  type(/Note/, 'By noon')
  click('Move to Review')
  expect(onConfirm).toHaveBeenCalledWith({note: 'By noon', assignees: {1: 'pada'}})
})

test('an off-ramp and an override each wait for a reason that is more than spaces', () => {
  const onAnswer = vi.fn()
  render(
    <>
      <WorkflowTransitionOffRampDialogContent
        offRampLabel="Spiked"
        onCancel={vi.fn()}
        onConfirm={onAnswer}
      />
      <WorkflowTransitionGatedDialogContent
        onCancel={vi.fn()}
        onOverride={onAnswer}
        stageLabel="Review"
        tasks={[]}
      />
    </>,
  )
  for (const reason of ['  ', 'Late']) {
    type(/^Reason$/, reason)
    type(/^Reason for/, reason)
    click('Move to Spiked')
    click('Override')
  }
  expect(onAnswer.mock.calls).toEqual([['Late'], ['Late']])
})

test('a label meets WCAG AA on any colour', () => {
  const linear = (value: number) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4
  const channel = fc.integer({min: 0, max: 255})
  fc.assert(
    fc.property(channel, channel, channel, (red, green, blue) => {
      const light = 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05
      const isWhite =
        readableOn(`#${Buffer.from([red, green, blue]).toString('hex')}`) === '#ffffff'
      expect(isWhite ? 1.05 / light : light / 0.05).toBeGreaterThanOrEqual(4.5)
    }),
    {seed: 1, numRuns: 500},
  )
})

test.each([
  ['pencil', 'edit'],
  ['check-circle-2', 'checkmark-circle'],
  ['rocket', 'rocket'],
  ['no-such-icon', 'circle'],
  ['constructor', 'circle'],
])('the stored icon %s is drawn as %s', (stored, symbol) => {
  expect(symbolOf(stored)).toBe(symbol)
})
