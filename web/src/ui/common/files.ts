import { printSecrets, type Secrets } from '../../secrets/format';
import { Fault } from '../../support/fault';
import { tell } from '../../support/notices';

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function exportSecrets(secrets: Secrets): void {
  download(`parlour-secrets-${secrets.match}.json`, printSecrets(secrets));
}

export async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
  } catch {
    throw new Fault('The browser would not copy the link. Take it from the address bar.');
  }
  tell('Link copied.');
}
