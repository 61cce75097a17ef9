/** What the server has to say for `url`, even if that is an error page. Null if it is busy or out of reach. */
export async function served(url: string, signal?: AbortSignal): Promise<string | null> {
  const answer = await fetch(url, { signal }).catch(() => null);
  const settled = answer && answer.status !== 429 && answer.status < 500;
  return settled ? answer.text().catch(() => null) : null;
}
