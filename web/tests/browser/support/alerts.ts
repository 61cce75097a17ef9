// What a page does to be noticed.

import type { Page } from '@playwright/test';

/** Runs in the page. It takes the tab for hidden, and notes each tone and each notification. */
export function noteAlerts(): void {
  const alerts = { tones: 0, notifications: [] as string[] };
  const { start } = OscillatorNode.prototype;
  OscillatorNode.prototype.start = function (when) {
    alerts.tones++;
    start.call(this, when);
  };
  class Noted extends Notification {
    constructor(title: string, options?: NotificationOptions) {
      super(title, options);
      alerts.notifications.push(`${title}: ${options?.body}`);
    }
  }
  Object.assign(window, { alerts, Notification: Noted });
  Object.defineProperty(document, 'hidden', { value: true });
}

export function alertsOf(page: Page): Promise<{ tones: number; notifications: string[] }> {
  return page.evaluate(() => Reflect.get(window, 'alerts'));
}
