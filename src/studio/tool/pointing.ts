import {
  type CollisionDetection,
  KeyboardSensor,
  type KeyboardSensorOptions,
  MouseSensor,
  pointerWithin,
  TouchSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core'

// A short press still opens the document, and a swipe still scrolls.
const MOUSE = {activationConstraint: {distance: 6}}
const TOUCH = {activationConstraint: {delay: 250, tolerance: 8}}

export function useDragSensors(keyboard: KeyboardSensorOptions): ReturnType<typeof useSensors> {
  return useSensors(
    useSensor(MouseSensor, MOUSE),
    useSensor(TouchSensor, TOUCH),
    useSensor(KeyboardSensor, keyboard),
  )
}

/** What is under the pointer or, with the keyboard, under the middle of what is dragged. */
export const targetUnder: CollisionDetection = (args) => {
  if (args.pointerCoordinates) return pointerWithin(args)
  const {left, width, top, height} = args.collisionRect
  return pointerWithin({...args, pointerCoordinates: {x: left + width / 2, y: top + height / 2}})
}
