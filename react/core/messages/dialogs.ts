export const DIALOG_TEXT = {
  back: 'Back',
  cancel: 'Cancel',
  goOnWithout: 'Continue without choosing',

  'method.title': 'How would you like to get your order?',
  'method.deliveryDetail': 'Sent to your address',
  'method.pickupDetail': 'Collect at a store near you',
  'method.pickupNearest': 'Nearest store: {store}',
  'method.clear': 'Show both delivery and pickup',

  'stores.title': 'Choose a store',
  'stores.list': 'Stores, nearest first',
  'stores.search': 'Search by name, street or area',
  'stores.count': 'Stores found: {count}',
  'stores.loading': 'Loading stores…',
  'stores.failed': 'Could not load the stores.',
  'stores.none': 'There are no pickup stores near this location.',
  'stores.noMatch': 'No store matches that search.',
  'stores.more': 'Show more stores',
  'stores.preview': 'Showing stores near {place}. Nothing changes until you choose one.',
  'stores.missing':
    '{store} no longer offers pickup for this location. Choose another store, or clear it.',
  'stores.missingUnnamed':
    'Your store no longer offers pickup for this location. Choose another store, or clear it.',
  'stores.chooseFirst': 'Select a store from the list first.',
  'stores.confirm': 'Pick up here',
  'stores.clear': 'Clear store',
  'stores.useDelivery': 'Choose delivery instead',
  'stores.lastUsed': 'Last used',
  'stores.directions': 'Directions',
  'hours.week': 'Opening hours',
  'hours.today': 'Today: {hours}',
  'hours.closedToday': 'Closed today',
  'hours.closed': 'Closed',
  'hours.unknown': 'Ask the store',
  'hours.openNow': 'Open now',
  'hours.closedNow': 'Closed now',
  'hours.openUntil': 'Open until {time}',
  'hours.closesSoon': 'Closes soon',
  'hours.allDay': 'Open 24 hours',
  'hours.opensAt': 'Opens at {time}',
  'hours.opensOn': 'Opens {day} at {time}',

  'unavailable.title': 'Some items in your cart are not available',
  'unavailable.question': 'Remove them to continue, or keep your cart and your previous choice.',
  'unavailable.quantity': 'Quantity: {count}',
  'unavailable.only': 'Only {count} available',
  'unavailable.remove': 'Remove and continue',
  'unavailable.keep': 'Keep my cart',

  'notice.title': 'Before you go on',
  'notice.dismiss': 'Got it',
  'notice.cartNotChecked':
    'Your choice is saved, but your cart was not checked and is unchanged. Review it at checkout.',
  'notice.itemsNotChecked': 'We could not check whether these items are available for your choice:',
  'notice.itemsRemain':
    'Your choice is saved, but these items could not be removed and remain in your cart:',
  'notice.itemsAlsoRemoved': 'These items also left your cart when the others were removed:',
  'notice.removalUnconfirmed': 'Your choice is saved, but these items may still be in your cart:',
  'notice.addressNotSet':
    'Your choice is saved, but your cart may still have its old address. Check it at checkout.',
  'notice.addressKept':
    'Your cart keeps the address that you entered earlier. You can change it at checkout.',
  'notice.itemsUnavailable':
    'These items are not available for your choice, so they were not added to your cart:',
  'notice.itemsNotAdded': 'We could not confirm that these items were added. Check your cart:',
  'notice.storeNotSelected':
    'Your choice is saved, but you may have to select your store again at checkout.',
  'notice.storeStillSelected':
    'Your choice is saved, but checkout may still show your earlier store. Check it there.',
  'notice.cookiesBlocked':
    'Your browser blocks cookies, so your choice may be forgotten when you leave this page.',
}
