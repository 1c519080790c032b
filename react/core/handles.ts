/** The class hooks that themes style. Each is the class `dp-<handle>` on npm. */
export const HANDLES = [
  'availabilityBadge',
  'availabilityBadgeCircle',
  'availabilityBadges',
  'availabilityPickupButton',
  'clearButton',
  'dialog',
  'dialogOverlay',
  'dialogTitle',
  'errorMessage',
  'errorToast',
  'modalBackButton',
  'modalCloseButton',
  'noPickupPointStateContent',
  'noticeModalContainer',
  'pickupPointIconPath',
  'pickupPointIconSVG',
  'pickupPointItem',
  'pickupPointItemSelected',
  'pickupPointList',
  'pickupPointSearch',
  'pickupPointSelectorButtonLabel',
  'pickupPointSelectorButtonValue',
  'pickupPointSelectorButtonWrapper',
  'pickupPointSelectorContainer',
  'placePickerOption',
  'postalCodeHelpLink',
  'postalCodeInput',
  'postalCodeInputClearButton',
  'postalCodeInputContainer',
  'shippingMethodModalOptions',
  'shippingMethodModalTitle',
  'shippingMethodOptionButton',
  'shippingMethodOptionButtonSelected',
  'shippingMethodSelector',
  'shippingMethodSelectorCaption',
  'shippingMethodSelectorContainer',
  'shippingMethodSelectorLabel',
  'shippingMethodSelectorLabelLimited',
  'shopperLocationDetectorButton',
  'shopperLocationDetectorButtonContainer',
  'shopperLocationDetectorButtonIcon',
  'shopperLocationModalContainer',
  'shopperLocationModalDescription',
  'shopperLocationModalSubmitButtonContainer',
  'shopperLocationPinIconPath',
  'shopperLocationPinIconSVG',
  'shopperLocationPopover',
  'shopperLocationPopoverArrow',
  'shopperLocationPopoverInputContainer',
  'shopperLocationPopoverText',
  'shopperLocationSetterButtonLabel',
  'shopperLocationSetterButtonValue',
  'shopperLocationSetterButtonWrapper',
  'shopperLocationSetterContainer',
  'unavailableItemsModalContainer',
  'unavailableItemsModalList',
  'unavailableItemsModalMessage',
  'unavailableItemsModalProductItem',
  'unavailableItemsModalRemoveButtonContainer',
  'unavailableItemsModalRetryButtonContainer',
  'updateButton',
  'updateButtonContainer',
] as const

export type Handle = (typeof HANDLES)[number]

export type CustomClassItem = string | { name: string; applyModifiers?: boolean }

/** How a block, and the dialogs that it opens, name their classes. */
export interface Styling {
  /** Adds `dp-<handle>--<blockClass>` beside each handle. */
  blockClass?: string | string[]
  /** Replaces the classes of single handles. */
  classes?: Partial<Record<Handle, CustomClassItem | CustomClassItem[]>>
}
