import React from 'react'
import ReactDOM from 'react-dom'
import { expect, inject, test } from 'vitest'

import { ShopperLocationSetter } from '../../react/npm'
import { findDialog, openShop } from '../blocks/shop'

const major = inject('reactMajor')

test(`the blocks run on React ${major}`, async () => {
  expect(React.version).toMatch({ 16: /^16\.9\.0$/, 18: /^18\./, 19: /^19\./ }[major])
  // ReactDOM 16.9 does not say its version.
  expect(ReactDOM.version?.split('-')[0]).toBe(major === '16' ? undefined : React.version)

  // A second copy of React, in a block or in a dependency, would make its hooks throw.
  await openShop(<ShopperLocationSetter required />)
  expect(await findDialog('Where are you shopping from?')).toBeInTheDocument()
})
