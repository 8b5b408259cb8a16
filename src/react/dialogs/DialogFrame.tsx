import {Button, type ButtonTone, Dialog, Flex, Stack} from '@sanity/ui'
import {type KeyboardEvent, type ReactNode, useEffect, useId, useState} from 'react'

import {Notice} from '../Notice'
import {usePieceText} from '../usePieceText'
import {Themed} from '../Themed'

/** What all of the dialogs take. */
export interface WorkflowDialogProps {
  onCancel: () => void
  /** Disables the buttons while the command runs. */
  busy?: boolean
  /** Why the last try failed. What was typed stays. */
  error?: string
}

export function DialogFrame(props: {
  title: string
  onClose: () => void
  zOffset?: number
  children: ReactNode
}): ReactNode {
  const id = useId()
  useFocusReturn()
  // Its own handler does nothing while a popover inside it, shown or not, counts as the top layer.
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return
    event.stopPropagation()
    props.onClose()
  }
  return (
    <Themed>
      <Dialog
        header={props.title}
        id={id}
        onClose={props.onClose}
        onKeyDown={closeOnEscape}
        width={1}
        zOffset={props.zOffset}
      >
        {props.children}
      </Dialog>
    </Themed>
  )
}

/** Gives the focus back to what opened a dialog, unless something else has taken it. */
function useFocusReturn(): void {
  const [opener] = useState(() => globalThis.document?.activeElement)
  useEffect(
    () => () => {
      // Its button is disabled until the command has ended, which is drawn next.
      requestAnimationFrame(() => {
        if (opener instanceof HTMLElement && document.activeElement === document.body)
          opener.focus()
      })
    },
    [opener],
  )
}

interface DialogBodyProps extends WorkflowDialogProps {
  children?: ReactNode
  cancelLabel?: string
  confirm?: {label: string; tone?: ButtonTone; disabled?: boolean; onClick: () => void}
}

export function DialogBody({
  children,
  confirm,
  cancelLabel,
  onCancel,
  busy,
  error,
}: DialogBodyProps): ReactNode {
  const text = usePieceText()
  return (
    <Themed>
      <Stack gap={4} padding={4}>
        {children}
        {error && <Notice title={error} tone="critical" />}
        <Flex gap={2} justify="flex-end" wrap="wrap">
          <Button
            disabled={busy}
            fontSize={1}
            mode="bleed"
            onClick={onCancel}
            text={cancelLabel ?? text('dialog.cancel')}
          />
          {confirm && (
            <Button
              disabled={busy || confirm.disabled}
              fontSize={1}
              loading={busy}
              onClick={confirm.onClick}
              text={confirm.label}
              // Filled in, the coloured tones lack contrast.
              mode={confirm.tone ? 'ghost' : 'default'}
              tone={confirm.tone}
            />
          )}
        </Flex>
      </Stack>
    </Themed>
  )
}
