/** `Array.prototype.flat` is newer than VTEX IO's library. A missing list counts as empty. */
export function flatten<Item>(lists: Array<Item[] | undefined>): Item[] {
  return ([] as Item[]).concat(...lists.map((list) => list ?? []))
}
