let query: MediaQueryList | undefined;

export function prefersReducedMotion(): boolean {
  return !!(query ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'))?.matches;
}
