import { ShopperLocationSetter } from './blocks/ShopperLocationSetter'
import { toThemeBlock, withPage } from './io/entry'
import { LocationPlaceholder } from './io/placeholders'
import { withShopProps } from './io/shopProps'

export default toThemeBlock(
  'admin/delivery-promise.location.title',
  withShopProps(withPage(ShopperLocationSetter, LocationPlaceholder)),
)
