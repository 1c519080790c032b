import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Installs a folder's own packages from its lockfile, unless that has been done. */
export function install(folder: string) {
  const lockfile = readFileSync(join(folder, 'package-lock.json'), 'utf8')
  const stamp = join(folder, 'node_modules/.installed')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile) return

  console.log(`Installing ${folder}`)
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']
  execFileSync('npm', ['ci', '--prefer-offline', ...flags], { cwd: folder, stdio: 'inherit' })
  writeFileSync(stamp, lockfile)
}
