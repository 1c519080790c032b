import { join } from 'node:path'
import type { TestProject } from 'vitest/node'

import { install } from '../io/install'

export default function setup(project: TestProject) {
  install(join(import.meta.dirname, project.getProvidedContext().reactMajor))
}
