import { PickupPointSelector } from './blocks/PickupPointSelector'
import { toThemeBlock, withPage } from './io/entry'
import { PickupPlaceholder } from './io/placeholders'

export default toThemeBlock(
  'admin/delivery-promise.store.title',
  withPage(PickupPointSelector, PickupPlaceholder),
)
