// `delivery-promise-components`: the React parts, and with them everything in `/core`.

export { AvailabilityBadges } from '../blocks/AvailabilityBadges'
export { DeliveryPromiseProvider } from '../blocks/DeliveryPromiseProvider'
export { PickupModal, PostalCodeModal } from '../blocks/hostModals'
export { PickupModalPresentational } from '../blocks/PickupModalPresentational'
export { PickupPointSelector } from '../blocks/PickupPointSelector'
export { ShippingMethodSelector } from '../blocks/ShippingMethodSelector'
export { ShopperLocationSetter } from '../blocks/ShopperLocationSetter'
export { useDeliveryPromiseDispatch, useDeliveryPromiseState } from '../provider/hooks'
export { useSearchOptions } from '../provider/useSearchOptions'

export type { AvailabilityBadgesProps, BadgeProduct } from '../blocks/AvailabilityBadges'
export type { DeliveryPromiseProviderProps } from '../blocks/DeliveryPromiseProvider'
export type { PickupModalProps, PostalCodeModalProps } from '../blocks/hostModals'
export type { PickupModalPresentationalProps } from '../blocks/PickupModalPresentational'
export type { PickupPointSelectorProps } from '../blocks/PickupPointSelector'
export type { ShippingMethodSelectorProps } from '../blocks/ShippingMethodSelector'
export type { ShopperLocationSetterProps } from '../blocks/ShopperLocationSetter'

export * from './core'
