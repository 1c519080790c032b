import type { Shape } from '../data/catalog'
import type { Palette } from './palettes'

const GLAZE = 'url(#glaze)'
const WOOD = 'url(#wood)'
const BRASS = 'url(#brass)'
const INK = '#2f2b29'
const CREAM = '#fbf5e9'

const fill = (d: string, paint: string, opacity = 1): string =>
  `<path d="${d}" fill="${paint}" opacity="${opacity}"/>`

const line = (d: string, paint: string, width: number, opacity = 1): string =>
  `<path d="${d}" fill="none" stroke="${paint}" stroke-width="${width}" opacity="${opacity}"/>`

const oval = (x: number, y: number, rx: number, ry: number, paint: string): string =>
  `<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${paint}"/>`

const box = (x: number, y: number, w: number, h: number, radius: number, paint: string): string =>
  `<rect x="${x}" y="${y}" width="${w}" height="${h}" rx="${radius}" fill="${paint}"/>`

const moved = (transform: string, ...parts: string[]): string =>
  `<g transform="${transform}">${parts.join('')}</g>`

const repeat = (count: number, draw: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => draw(index)).join('')

const shadow = (radius: number): string => oval(208, 321, radius, 15, 'url(#shadow)')
const shine = (d: string): string => line(d, '#fff', 6, 0.3)

const leaf = (x: number, y: number, angle: number, size: number, paint: string): string =>
  moved(
    `translate(${x} ${y}) rotate(${angle}) scale(${size})`,
    fill('M0 0C-30-18-28-62 0-86C28-62 30-18 0 0Z', paint),
    line('M0 0V-72', '#d5e6c3', 1.5, 0.5),
  )

const bowl = (rim: number, radius: number, depth: number, paint: string, inside: string): string =>
  oval(200, rim, radius, radius / 8, inside) +
  fill(
    `M${200 - radius} ${rim}a${radius} ${radius / 8} 0 0 0 ${radius * 2} 0c0 ${depth * 1.33} ${-radius * 2} ${depth * 1.33} ${-radius * 2} 0Z`,
    paint,
  )

const folded = (x: number, y: number, width: number, paint: string, trim: string): string =>
  box(x, y, width, 52, 24, paint) +
  line(`M${x + width - 50} ${y + 2}v48m-11 0v-48`, trim, 4, 0.75) +
  line(`M${x + 3} ${y + 27}h${width - 84}`, '#000', 2.5, 0.16)

/** Each product's layers, back to front, on a 400 by 400 canvas whose floor is at y = 320. */
// prettier-ignore
export const SHAPES: Record<Shape, (palette: Palette) => string[]> = {
  mug: ({ base, dark, light }) => [
    shadow(115),
    line('M252 188c72-14 72 92 0 84', base, 19),
    fill('M112 160h148v128q0 34-36 34h-76q-36 0-36-34Z', GLAZE),
    fill('M112 280q74 16 148 0v8q0 34-36 34h-76q-36 0-36-34Z', '#e3cdb0'),
    oval(186, 160, 74, 15, light), oval(186, 161, 66, 11, dark), oval(186, 165, 56, 7, '#3d2417'),
    shine('M131 192v66'),
    line('M168 128c-16-18 14-28 0-50m34 50c-16-18 14-28 0-50', '#fff', 6, 0.8),
  ],
  armchair: ({ base, dark, light }) => [
    shadow(155),
    line('M142 270l-4 40m120-40l4 40', '#7b5230', 9), line('M116 270l-12 52m180-52l12 52', '#b07f4c', 11),
    box(108, 92, 184, 160, 46, GLAZE),
    repeat(3, (i) => line(`M${156 + i * 44} 104v108`, dark, 2, 0.35)),
    box(92, 236, 216, 44, 18, dark), box(114, 212, 172, 44, 18, light),
    box(74, 174, 48, 102, 24, base), box(278, 174, 48, 102, 24, base),
    shine('M88 200v40'),
  ],
  plant: ({ dark, light }) => [
    shadow(85),
    line('M200 240q-6-60 2-112', '#4d5a34', 5),
    leaf(198, 214, -72, 1, '#2c5a40'), leaf(199, 206, 68, 1.05, '#3d7350'),
    leaf(198, 172, -44, 1, '#4b8559'), leaf(200, 164, 40, 0.98, '#2c5a40'), leaf(202, 134, -3, 0.92, '#5f9a66'),
    fill('M148 240h104l-11 72q-2 10-12 10h-58q-10 0-12-10Z', GLAZE),
    line('M152 251h96', dark, 4, 0.4), box(141, 228, 118, 22, 6, light),
  ],
  lamp: ({ dark }) => [
    shadow(90),
    fill('M112 184h176l62 136H50Z', 'url(#beam)'),
    oval(200, 184, 26, 20, '#fff6d6'),
    fill('M189 180h22l31 132q2 10-9 10h-66q-11 0-9-10Z', GLAZE),
    fill('M96 182a104 98 0 0 1 208 0Z', GLAZE), line('M97 182h206', dark, 4),
    line('M252 186v40', '#b68d40', 2), oval(252, 230, 5, 5, BRASS),
    shine('M122 154q10-38 46-51'),
  ],
  casserole: ({ base, dark, light }) => [
    shadow(150),
    line('M96 226H74q-14 10 0 21h22m208-21h22q14 10 0 21h-22', dark, 10),
    fill('M90 208h220v72q0 42-46 42H136q-46 0-46-42Z', GLAZE),
    box(192, 142, 16, 24, 3, '#94702f'), box(174, 134, 52, 14, 7, BRASS),
    fill('M92 202q14-42 108-42t108 42Z', GLAZE), line('M132 184q68-18 136 0', light, 2.5, 0.8),
    box(82, 198, 236, 13, 6, base), line('M90 212h220', dark, 3),
    shine('M111 234v42q0 14 9 21'),
  ],
  cushion: ({ dark }) => [
    shadow(140),
    fill('M90 104q110 22 220 0q6 0 5 7q-20 102 0 204q1 7-6 6q-109-14-218 0q-7 1-6-6q20-102 0-204q-1-7 5-7Z', GLAZE),
    repeat(5, (i) => line(`M${140 + i * 30} ${117 - Math.abs(i - 2) * 1.5}q${(i - 2) * 9} 98 0 ${195 + Math.abs(i - 2) * 2}`, i % 2 ? dark : CREAM, i % 2 ? 2 : 7, 0.6)),
    line('M94 112l24 24m188-24l-24 24M94 313l24-22m188 22l-24-22', dark, 2.5, 0.4),
  ],
  vase: ({ dark }) => [
    shadow(95),
    line('M198 170q-4-50-34-84m38 84q6-56 40-92', '#6d6a45', 3),
    leaf(166, 90, -34, 0.42, '#7d956c'), leaf(186, 122, -78, 0.42, '#647f58'), leaf(184, 118, 10, 0.36, '#8fa67c'),
    leaf(240, 82, 38, 0.42, '#647f58'), leaf(216, 118, 82, 0.44, '#7d956c'), leaf(226, 100, -12, 0.36, '#8fa67c'),
    fill('M174 152h52c-10 40 44 52 44 106q0 44-34 64h-72q-34-20-34-64c0-54 54-66 44-106Z', GLAZE),
    repeat(7, (i) => line(`M${200 + (i - 3) * 7} 178C${200 + (i - 3) * 22} 222 ${200 + (i - 3) * 27} 280 ${200 + (i - 3) * 10} 318`, dark, 2, 0.45)),
    oval(200, 152, 26, 4, dark),
  ],
  kettle: ({ base, dark }) => [
    shadow(130),
    line('M144 296c-62 0-26-92-56-118q-8-6-20-2', base, 11),
    line('M250 192l42-12', INK, 9), line('M294 180l32 86', '#b07f4c', 20),
    fill('M160 172h88l30 136q2 14-12 14H142q-14 0-12-14Z', GLAZE),
    box(156, 164, 96, 11, 5, dark), box(200, 150, 8, 16, 2, INK), box(188, 134, 32, 20, 7, WOOD),
    shine('M171 198l-19 94'),
  ],
  pendant: ({ dark }) => [
    fill('M90 236h220l56 120H34Z', 'url(#beam)'),
    line('M200 0v116', INK, 3), box(185, 104, 30, 38, 6, BRASS),
    fill('M176 136h48q6 22 26 30q54 22 64 70H86q10-48 64-70q20-8 26-30Z', GLAZE),
    oval(200, 236, 114, 13, dark), oval(200, 237, 108, 10, '#fbeec6'), oval(200, 243, 22, 19, '#fffbea'),
    shine('M114 212q14-22 42-32'),
  ],
  bowls: ({ base, dark, light }) => [
    shadow(120),
    box(158, 308, 84, 14, 5, dark), oval(200, 230, 126, 16, dark),
    oval(200, 190, 100, 12, '#d9ccb4'),
    bowl(152, 74, 70, base, dark),
    bowl(190, 100, 80, CREAM, 'none'), line('M106 208q94 24 188 0', light, 3),
    bowl(230, 126, 86, GLAZE, 'none'),
    shine('M100 260q12 22 38 33'),
  ],
  clock: ({ base }) => [
    oval(209, 196, 132, 132, 'url(#shadow)'), oval(200, 182, 112, 112, GLAZE), oval(200, 182, 97, 97, CREAM),
    repeat(12, (i) => moved(`rotate(${i * 30} 200 182)`, line(`M200 96v${i % 3 ? 6 : 13}`, INK, i % 3 ? 2 : 4))),
    line('M200 182l-42-28', INK, 7), line('M200 182l60-40', INK, 5), line('M203 168l-18 84', base, 2.5),
    oval(200, 182, 7, 7, BRASS),
  ],
  towels: ({ base, dark, light }) => [
    shadow(150),
    folded(80, 270, 240, dark, CREAM), folded(92, 219, 216, base, CREAM), folded(106, 168, 188, light, dark),
    oval(200, 136, 38, 33, CREAM), line('M200 138c10-8-6-18-13-6s10 26 25 13s0-34-18-31', '#cdbfa6', 2.5),
  ],
  teapot: ({ base, dark, light }) => [
    shadow(125),
    line('M150 196c-22-128 134-128 112 0', '#b98a55', 9),
    fill('M134 286c-42-8-38-58-68-84l20-7c20 14 24 34 48 36Z', base),
    box(164, 308, 84, 14, 5, dark), oval(206, 248, 92, 68, GLAZE),
    oval(206, 188, 46, 10, dark), fill('M164 186q42-30 84 0q-42 12-84 0Z', light), oval(206, 164, 10, 10, base),
    repeat(7, (i) => oval(146 + i * 20, 266 - (i - 3) ** 2, 3.5, 3.5, CREAM)),
    shine('M134 238q5-20 24-30'),
  ],
  stool: ({ light }) => [
    shadow(115),
    line('M200 150v154', '#8a5f36', 14), line('M144 252h112', '#a3744a', 10),
    line('M162 150l-34 168m110-168l34 168', '#c3925c', 16),
    box(126, 138, 148, 20, 8, WOOD), box(118, 104, 164, 40, 20, GLAZE),
    line('M138 117h60', light, 4, 0.8),
  ],
  candle: ({ dark }) => [
    shadow(105),
    oval(200, 140, 74, 78, 'url(#glow)'),
    fill('M132 180h136v124q0 18-18 18H150q-18 0-18-18Z', GLAZE),
    oval(200, 180, 68, 12, dark), oval(200, 182, 61, 8, '#f9edd2'),
    fill('M200 112c24 30 20 56 0 56s-22-26 0-56Z', '#f5a93c'), fill('M200 138c11 15 9 28 0 28s-11-13 0-28Z', '#fff3c9'),
    line('M200 162v19', INK, 3),
    box(164, 222, 72, 66, 3, CREAM), line('M200 235l-11 19h22Zm-19 31h38m-30 9h22', INK, 2, 0.75),
    shine('M147 208v84'),
  ],
  moka: ({ base, dark, light }) => [
    shadow(100),
    line('M250 140h32q14 0 15 16l3 52', INK, 15),
    fill('M156 236h80l22 86H134Z', '#b9bbbd'), fill('M156 236h24l-10 86h-36Z', '#dfe1e2'), fill('M212 236h24l22 86h-36Z', '#8e9194'),
    fill('M136 132h120l-20 92h-80Z', base), fill('M112 132h60l8 92h-24l-13-56Z', light), fill('M220 132h36l-20 92h-24Z', dark),
    box(153, 221, 86, 18, 3, '#77797c'), fill('M136 130l60-28l60 28Z', base), box(187, 82, 18, 24, 6, INK),
    oval(196, 266, 6, 6, BRASS),
  ],
  mirror: () => [
    shadow(115),
    fill('M116 322V146a84 84 0 0 1 168 0v176Z', GLAZE), fill('M128 310V146a72 72 0 0 1 144 0v164Z', 'url(#glass)'),
    fill('M128 232l132-126q7 11 10 24L128 268Z', '#fff', 0.45), fill('M128 286l144-138v12L128 298Z', '#fff', 0.35),
  ],
  throw: ({ dark }) => [
    shadow(125),
    line('M128 322l12-246m132 246L260 76', '#b98a55', 11), line('M140 108h120M132 284h136', '#a3744a', 9),
    box(156, 102, 98, 130, 6, dark),
    fill('M148 110q0-11 11-11h78q11 0 11 11l4 150H142Z', GLAZE),
    repeat(3, (i) => line(`M${168 + i * 30} 104l${i * 3 - 4} 152`, CREAM, 6, 0.4) + line(`M${150 - i * 2} ${138 + i * 44}h${96 + i * 3}`, CREAM, 6, 0.4)),
    repeat(14, (i) => line(`M${145 + i * 8} 260l${(i % 3) - 1} 15`, dark, 2.5)),
  ],
  pitcher: ({ base, dark }) => [
    shadow(105),
    line('M228 146c84-16 80 104 22 112', base, 16),
    fill('M124 106q56 14 112 4c-16 66 28 88 28 158q0 54-38 54h-62q-38 0-38-54c0-66 44-100-2-162Z', GLAZE),
    fill('M124 106q52-10 112 4q-56 14-112-4Z', dark),
    line('M129 268q66 14 132 0M130 283q65 14 130 0', CREAM, 4, 0.75),
    shine('M160 176q-3 30-13 58'),
  ],
  board: ({ dark, wall }) => [
    shadow(125),
    moved('rotate(-5 180 320)', box(104, 146, 156, 174, 26, WOOD), box(163, 70, 38, 100, 19, '#cb9c66'), box(163, 70, 38, 62, 19, GLAZE),
      oval(182, 90, 7, 7, wall), line('M132 172q-8 64 2 126m34-116q8 56-2 120m44-130q-8 60 2 124', '#8a5f36', 2, 0.3)),
    oval(262, 268, 54, 54, GLAZE), line('M220 268a42 42 0 1 0 84 0a42 42 0 1 0-84 0', dark, 2, 0.5),
  ],
}
