import { STORIES, type Story } from './stories'

/** Settings that follow the reader from story to story. */
const CARRIED = ['shop', 'locale', 'theme', 'refresh']

/** The story that a workbench URL names, and the shop's parameters: the story's, then the URL's. */
export function readAddress(search: string): { story: Story; params: URLSearchParams } {
  const { story: id, ...changes } = Object.fromEntries(new URLSearchParams(search))
  const story = id === undefined ? STORIES[0] : STORIES.find((other) => other.id === id)
  if (!story) throw new Error(`There is no story "${id}".`)
  return { story, params: new URLSearchParams({ ...story.params, ...changes }) }
}

/** Holds only what differs from the story. */
export function addressOf(story: Story, params: URLSearchParams): string {
  const changes = [...params].filter(([name, value]) => story.params?.[name] !== value)
  return `?${new URLSearchParams([['story', story.id], ...changes])}`
}

export function linkToStory(story: Story, from: Story, params: URLSearchParams): string {
  const carried = [...params].filter(
    ([name, value]) =>
      CARRIED.includes(name) && from.params?.[name] !== value && !story.params?.[name],
  )
  return addressOf(story, new URLSearchParams(carried))
}
