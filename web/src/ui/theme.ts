const KEY = 'parlour/v1/theme';

export const THEMES = ['system', 'light', 'dark'] as const;

export function chosenTheme(): string {
  return localStorage.getItem(KEY) ?? 'system';
}

export function applyTheme(): void {
  document.documentElement.dataset.theme = chosenTheme();
}

export function chooseTheme(theme: string): void {
  localStorage.setItem(KEY, theme);
  applyTheme();
}
