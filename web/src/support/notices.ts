import { signal } from '@preact/signals';
import { messageOf } from './fault';

export interface Notice {
  text: string;
  tone: 'news' | 'trouble';
  link?: { href: string; words: string };
}

const SHOWN_MS = { news: 4_000, trouble: 12_000 };

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** Shows a notice until it is dismissed, for a user who may be away or busy. */
export function post(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ text }) => text !== notice.text), notice];
}

export function tell(text: string, tone: Notice['tone'] = 'news'): void {
  const notice = { text, tone };
  post(notice);
  setTimeout(() => dismiss(notice), SHOWN_MS[tone]);
}

export function complain(error: unknown): void {
  tell(messageOf(error), 'trouble');
}
