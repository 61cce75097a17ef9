import { printSecrets, type Secrets } from '../../secrets/format';

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function exportSecrets(secrets: Secrets): void {
  download(`parlour-secrets-${secrets.match}.json`, printSecrets(secrets));
}
