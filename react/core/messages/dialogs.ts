export const DIALOG_TEXT = {
  close: 'Close',
  back: 'Back',
  cancel: 'Cancel',
  opensNewTab: 'Opens in a new tab',
  goOnWithout: 'Continue without choosing',

  'location.title': 'Where are you shopping from?',
  'location.description': 'See what we can deliver to you and what you can pick up nearby.',
  'location.clear': 'Remove my location',
  'location.change': 'Change location',

  'location.saved': 'Your saved addresses',

  'field.label': 'Postal code',
  'field.clear': 'Clear the field',
  'field.submit': 'Apply',
  'field.help': 'I don’t know my postal code',
  'places.label': 'Search for your area',
  'places.count': 'Areas found: {count}',
  'places.none': 'No area matches that search.',
  'places.more': 'Keep typing to see more areas.',

  'locate.button': 'Use my location',
  'locate.searching': 'Finding your location…',
  'locate.denied':
    'Your browser is blocking access to your location. Allow it, or type your postal code.',
  'locate.unavailable':
    'Your device could not tell where you are. Try again, or type your postal code.',
  'locate.timeout': 'Finding you took too long. Try again, or type your postal code.',
  'locate.notFound': 'We found no postal code for where you are. Please type it.',
  'locate.foreign':
    'You seem to be in another country. Type the postal code that you are shopping for.',
  'locate.partial': 'We found only part of your postal code. Please complete it.',
  'locate.approximate':
    'This is the postal code of the nearest store, so it is approximate. Apply it or correct it.',
  'locate.attribution': 'Address data © OpenStreetMap contributors',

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

  'status.place': 'Your location is {place}.',
  'status.delivery': 'Delivery to {place} is selected.',
  'status.store': 'Pickup at {store} is selected.',
  'status.none': 'Your location was removed.',
}
