export type Catalogue = Record<string, string>

const files = import.meta.glob<Catalogue>(['../messages/*.json', '!**/context.json'], {
  import: 'default',
})

/** Every language that the library has a catalogue for. */
export const LANGUAGES = Object.keys(files).map((path) => path.replace(/^.*\/|\.json$/g, ''))

/** The catalogues that a locale falls back through, by locale. English is built in. */
export async function loadMessages(locale: string): Promise<Record<string, Catalogue>> {
  const catalogues: Record<string, Catalogue> = {}
  for (const name of new Set([locale, new Intl.Locale(locale).language])) {
    const load = files[`../messages/${name}.json`]
    if (load && name !== 'en') catalogues[name] = await load()
  }
  return catalogues
}
