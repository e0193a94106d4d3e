// With no network, Moodle reports a save as done: it hands the data to `sendBeacon`, which tells
// nobody that it was lost. So after each save we ask the platform's server for this page's headers.

async function serverAnswers(): Promise<boolean> {
  try {
    // After a lost login, the answer is a redirect, which counts as none.
    const options = { method: "HEAD", cache: "no-store", redirect: "error" } as const;
    return (await fetch(location.href, { ...options, signal: AbortSignal.timeout(10_000) })).ok;
  } catch {
    return false;
  }
}

/** Gives a test of whether a save can have arrived. Call this as the page opens, while it still can. */
export function reachabilityTest(): () => Promise<boolean> {
  // Where a platform forbids the request itself, its failure says nothing.
  const canAsk = serverAnswers();
  return async () => ((await canAsk) ? serverAnswers() : navigator.onLine);
}
