export const SUMMARY_TEXT = {
  'summary.title': 'Delivery and pickup',
  'summary.prompt': 'See when this item can reach you, and which stores have it.',
  'summary.change': 'Change location',
  'summary.loading': 'Checking delivery and pickup…',
  'summary.loaded': 'Delivery options: {deliveries}. Stores with this item: {stores}.',
  'summary.failed': 'We could not check delivery and pickup for this item.',
  'summary.nothing': 'This item is not available for delivery or pickup at your location.',
  'summary.nothingInQuantity':
    'This quantity is not available for delivery or pickup at your location. Try a smaller one.',
  'summary.noDelivery': 'Not available for delivery to your location.',
  'summary.noPickup': 'Not available at any store near you.',
  'summary.notAtStore': 'Not available at your store, {store}.',
  'summary.free': 'Free',
  'summary.choose': 'Choose this store',
  'summary.moreStores': 'Show more stores',
  'summary.fewerStores': 'Show fewer stores',
}
