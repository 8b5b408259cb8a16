import {Icon, icons, type IconSymbol} from '@sanity/icons'
import type {CSSProperties, ReactNode} from 'react'

/** Older definitions name Lucide icons. These are the common ones that Sanity names differently. */
const LUCIDE_NAMES: Partial<Record<IconSymbol, string>> = {
  'access-denied': 'ban circle-slash shield-x',
  'bolt': 'zap',
  'book': 'book-open library',
  'bottle': 'flask-conical beaker test-tube',
  'bulb-outline': 'lightbulb',
  'calendar': 'calendar-check calendar-clock calendar-days',
  'checkmark': 'check check-check spell-check',
  'checkmark-circle':
    'check-circle circle-check circle-check-big badge-check shield-check file-check',
  'clipboard': 'clipboard-check clipboard-list',
  'clock': 'hourglass timer alarm-clock',
  'close': 'x',
  'close-circle': 'x-circle circle-x',
  'cog': 'settings',
  'comment': 'message-circle message-square messages-square',
  'compose': 'file-pen file-edit square-pen notebook-pen',
  'document': 'file',
  'document-text': 'file-text newspaper scroll-text',
  'earth-globe': 'globe earth',
  'edit': 'pencil pen pen-line pen-tool pencil-line feather',
  'envelope': 'mail',
  'eye-closed': 'eye-off',
  'eye-open': 'eye glasses',
  'image': 'camera',
  'lock': 'shield',
  'case': 'scale gavel briefcase',
  'pause': 'pause-circle circle-pause',
  'pin': 'flag',
  'publish': 'send',
  'refresh': 'refresh-cw rotate-cw',
  'search': 'file-search search-check scan-search',
  'task': 'list-checks list-todo',
  'translate': 'languages',
  'undo': 'rotate-ccw',
  'user': 'user-check',
  'warning-outline': 'alert-triangle triangle-alert alert-circle circle-alert',
}

function isSymbol(name: string): name is IconSymbol {
  return Object.hasOwn(icons, name)
}

/** The Sanity icon for a stored name. One that is not known gets a neutral icon. */
export function symbolOf(stored = ''): IconSymbol {
  // Lucide numbers its variants, as in `check-circle-2`.
  const name = isSymbol(stored) ? stored : stored.replace(/-\d$/, '')
  const [symbol = name] =
    Object.entries(LUCIDE_NAMES).find(([, names]) => names.split(' ').includes(name)) ?? []
  return isSymbol(name) ? name : isSymbol(symbol) ? symbol : 'circle'
}

export function PlaceIcon({name, style}: {name?: string; style?: CSSProperties}): ReactNode {
  return <Icon aria-hidden symbol={symbolOf(name)} style={style} />
}
