export const STATUS_TEXT = {
  'status.place': 'Your location is {place}.',
  'status.delivery': 'Delivery to {place} is selected.',
  'status.store': 'Pickup at {store} is selected.',
  'status.none': 'Your location was removed.',
}
