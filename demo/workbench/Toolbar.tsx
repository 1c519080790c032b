import React, { type ReactElement } from 'react'
import { ACCOUNT } from '../account/account'
import { LANGUAGES } from '../languages'
import type { ControlsProps } from './Controls'
import { Select } from './fields'

interface ToolbarProps extends ControlsProps {
  width: string
  onWidthChange(width: string): void
}

function nameOf(language: string): string {
  const name = new Intl.DisplayNames([language], { type: 'language' }).of(language) ?? language
  return name.charAt(0).toLocaleUpperCase(language) + name.slice(1)
}

export function Toolbar({ settings, onChange, width, onWidthChange }: ToolbarProps): ReactElement {
  const bind = (
    name: 'shop' | 'locale' | 'theme' | 'refresh',
  ): { value: string; onChange(value: string): void } => ({
    value: settings[name],
    onChange: (value) => onChange(name, value),
  })
  const languages = [...new Set([...LANGUAGES, settings.locale])]

  return (
    <div className="toolbar">
      {!ACCOUNT && (
        <Select
          label="Shop"
          {...bind('shop')}
          options={Object.entries({ br: 'Brazil', us: 'United States' })}
        />
      )}
      <Select
        label="Language"
        {...bind('locale')}
        options={languages.map((language) => [language, nameOf(language)])}
      />
      <Select
        label="Theme"
        {...bind('theme')}
        options={Object.entries({ light: 'Light', dark: 'Dark', brand: 'Second brand' })}
      />
      <Select
        label="Refresh"
        {...bind('refresh')}
        options={Object.entries({ reload: 'Page reload', 'in-place': 'In place' })}
      />
      <Select
        label="Width"
        value={width}
        onChange={onWidthChange}
        options={Object.entries({ '100%': 'Full', '360px': '360 px', '320px': '320 px' })}
      />
    </div>
  )
}
