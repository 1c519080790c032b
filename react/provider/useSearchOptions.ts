import { useMemo } from 'react'

import type { ChoiceSearchOptions } from '../core/search/searchOptions'
import { getSearchOptions } from '../core/search/searchOptions'
import { useSlice } from './useSlice'

/** The current choice as options for `buildSearchUrl`. Its identity changes only with its content. */
export function useSearchOptions(): ChoiceSearchOptions {
  const options = useSlice(({ choice, assumed }) => {
    // Without its coordinates, which a server lacks, and whose arrival would repeat the search.
    const bare = assumed && { zipcode: assumed.zipcode, countryCode: assumed.countryCode }
    return JSON.stringify(getSearchOptions(choice ?? bare))
  })
  return useMemo(() => JSON.parse(options), [options])
}
