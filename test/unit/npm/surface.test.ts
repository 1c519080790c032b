// A program or a theme written against a release keeps working, so this list may only grow.

import { expect, it } from 'vitest'

import { readSurface } from '../../../scripts/surface'
import RECORDED from '../../fixtures/surface.json'

const current = readSurface()

const listMissing = (wanted, found) =>
  Object.keys(wanted).flatMap((part) =>
    wanted[part].filter((name) => !found[part]?.includes(name)).map((name) => `${part}: ${name}`),
  )

it('has every export, field, action, handle, property, message id, block and prop that it had', () => {
  expect(listMissing(RECORDED, current)).toEqual([])
})

it('has none that is not recorded', () => {
  expect(listMissing(current, RECORDED), 'If these are meant, run: npm run surface').toEqual([])
})
