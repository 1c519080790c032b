import {
  DeliveryPromiseProvider,
  useDeliveryPromiseDispatch,
  useDeliveryPromiseState,
} from './io/context'

export default { DeliveryPromiseProvider, useDeliveryPromiseState, useDeliveryPromiseDispatch }
