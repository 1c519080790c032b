import { ShopperLocationSetter } from './blocks/ShopperLocationSetter'
import { toThemeBlock, withPage } from './io/entry'
import { LocationPlaceholder } from './io/placeholders'

export default toThemeBlock(
  'admin/delivery-promise.location.title',
  withPage(ShopperLocationSetter, LocationPlaceholder),
)
