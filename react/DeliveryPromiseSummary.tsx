import { DeliveryPromiseSummary } from './blocks/DeliveryPromiseSummary'
import { toThemeBlock, withPage } from './io/entry'
import { withProduct } from './io/products'
import { SummaryPlaceholder } from './io/SummaryPlaceholder'

export default toThemeBlock(
  'admin/delivery-promise.summary.title',
  withProduct(withPage(DeliveryPromiseSummary, SummaryPlaceholder)),
)
