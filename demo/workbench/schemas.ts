import english from '../../messages/en.json'
import interfaces from '../../store/interfaces.json'
import { BLOCKS, type BlockId, type Settings } from '../settings'

export interface PropSchema {
  type?: string
  title?: string
  description?: string
  default?: unknown
  enum?: string[]
  enumNames?: string[]
}

type Interfaces = Record<string, { content?: { properties?: Record<string, PropSchema> } }>

/** A block's props, from the schema that VTEX's Site Editor builds its own form from. */
export function propSchemasOf(block: BlockId): Array<[name: string, schema: PropSchema]> {
  return Object.entries((interfaces as Interfaces)[BLOCKS[block].name]?.content?.properties ?? {})
}

export function defaultOf(schema: PropSchema): unknown {
  return schema.default ?? (schema.type === 'boolean' ? false : schema.enum?.[0])
}

export function translate(id: string | undefined): string | undefined {
  return id && (english as Record<string, string>)[id]
}

/** The props that are set to something other than their default, in the schema's order. */
export function changedProps(block: BlockId, { props }: Settings): Array<[string, unknown]> {
  return propSchemasOf(block).flatMap(([name, schema]): Array<[string, unknown]> => {
    const value = props[block][name]
    return value === undefined || value === '' || value === defaultOf(schema) ? [] : [[name, value]]
  })
}
