import type { Color } from '../data/catalog'

export interface Palette {
  light: string
  base: string
  dark: string
  wall: string
  floor: string
}

export const PALETTES: Record<Color, Palette> = {
  clay: { light: '#dd9270', base: '#c46a45', dark: '#93452a', wall: '#f5e9df', floor: '#ecdacb' },
  ochre: { light: '#efc468', base: '#dba23a', dark: '#a87420', wall: '#f6efdf', floor: '#ece1c8' },
  sage: { light: '#bccbb0', base: '#97ab8b', dark: '#6a8062', wall: '#edf0e7', floor: '#dfe4d6' },
  indigo: { light: '#6880ad', base: '#3f5684', dark: '#27375a', wall: '#e8ecf2', floor: '#d8dee8' },
  rose: { light: '#eec2ba', base: '#dc9c93', dark: '#b27069', wall: '#f7ece9', floor: '#eedcd7' },
  forest: { light: '#578471', base: '#33604f', dark: '#1d3e33', wall: '#e6ece6', floor: '#d5dfd6' },
  chalk: { light: '#fffdf8', base: '#f0e9dc', dark: '#c4b8a3', wall: '#ded6c9', floor: '#d0c6b6' },
}
