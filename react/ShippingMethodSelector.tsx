import { ShippingMethodSelector } from './blocks/ShippingMethodSelector'
import { toThemeBlock, withPage } from './io/entry'
import { MethodPlaceholder } from './io/placeholders'

export default toThemeBlock(
  'admin/delivery-promise.method.title',
  withPage(ShippingMethodSelector, MethodPlaceholder),
)
