import {taskViewParams} from '../workspace/workspace'

/** The path of the current page with a task open in Studio's sidebar. Undefined on a server. */
export function buildTaskViewPath(taskId: string): string | undefined {
  if (typeof location === 'undefined') return undefined
  const params = new URLSearchParams(location.search)
  for (const [name, value] of Object.entries(taskViewParams(taskId))) params.set(name, value)
  return `${location.pathname}?${params}`
}
