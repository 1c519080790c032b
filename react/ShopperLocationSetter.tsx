import { ShopperLocationSetter } from './blocks/ShopperLocationSetter'
import { toThemeBlock } from './io/entry'
import { LOCATION } from './io/outlines'
import { withShopProps } from './io/shopProps'
import { withPage } from './io/withPage'

export default toThemeBlock(
  'admin/delivery-promise.location.title',
  withShopProps(withPage(ShopperLocationSetter, LOCATION)),
)
