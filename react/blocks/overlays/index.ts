// Everything that needs @floating-ui/react, in one chunk that loads on demand.

export { ControlledStoreDialog } from './ControlledStoreDialog'
export { LocationPopover } from './LocationDialog'
export { Overlays } from './Overlays'
