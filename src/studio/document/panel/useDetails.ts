import {useState} from 'react'

const KEY = 'sanity-plugin-workflows.details'

/** Whether the panel shows its details. A person's choice holds for every document. */
export function useDetails(): [isOpen: boolean, toggle: () => void] {
  const [isOpen, setOpen] = useState(() => storage()?.getItem(KEY) === 'open')
  const toggle = (): void => {
    setOpen(!isOpen)
    storage()?.setItem(KEY, isOpen ? 'closed' : 'open')
  }
  return [isOpen, toggle]
}

/** A browser may deny it to a Studio in a frame. The choice then lasts as long as the pane. */
function storage(): Storage | undefined {
  try {
    return localStorage
  } catch (error) {
    if (error instanceof DOMException) return undefined
    throw error
  }
}
