import { useMemo } from 'react'

import type { ChoiceSearchOptions } from '../core/search/searchOptions'
import { getSearchOptions } from '../core/search/searchOptions'
import { useSlice } from './useSlice'

/** The current choice as options for `buildSearchUrl`. Its identity changes only with its content. */
export function useSearchOptions(): ChoiceSearchOptions {
  const options = useSlice((state) => JSON.stringify(getSearchOptions(state.choice)))
  return useMemo(() => JSON.parse(options), [options])
}
