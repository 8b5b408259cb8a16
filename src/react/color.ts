import type {Place} from '../engine/definition/workflow'

const COLORS = {stage: '#4043e7', caution: '#f0b429', critical: '#cc2819'} as const

export function colorOf(place: Place): string {
  return place.kind === 'stage' ? (place.color ?? COLORS.stage) : COLORS[place.tone]
}

/** Black or white, whichever has more contrast on a `#rrggbb` colour. It is at least 4.58 to 1. */
export function readableOn(color: string): '#000000' | '#ffffff' {
  const light = luminanceOf(color) + 0.05
  return light / 0.05 >= 1.05 / light ? '#000000' : '#ffffff'
}

/** Relative luminance, as WCAG defines it. */
function luminanceOf(color: string): number {
  const channel = (at: number): number => {
    const value = Number.parseInt(color.slice(at, at + 2), 16) / 255
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
  }
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5)
}
