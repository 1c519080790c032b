// The calls that an ordinary page view never makes, in a chunk of their own.

export { findUnavailable } from './availability'
export { getBadges } from './badges'
export { setCartAddress } from './cartAddress'
export { addItems, getCart, removeItems } from './orderForm'
export { getAddress, getNearestPostalCode, isServed } from './places'
export { prepareWrite, writeChoice } from './sessionWrite'
export { getSavedAddresses } from './savedAddresses'
export { getShippingOptions, getStoreOptions } from './simulation'
