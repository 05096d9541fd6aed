// The browser's side of plugins/feeds.mjs.
import { executeServerCommand } from '@web/test-runner-commands';

/** A file or a feed on another loopback port. `set` changes it, and gives its `requests` and open `clients`. */
export async function mock(settings = {}) {
  const name = crypto.randomUUID();
  const set = (changes = {}) => executeServerCommand('mock', { name, ...changes });
  const { url } = await set(settings);
  return { url, set, send: (...messages) => set({ send: messages }) };
}

/** Waits until `condition`, which may be asynchronous, holds. */
export async function until(condition) {
  for (const limit = performance.now() + 20_000; !(await condition());) {
    if (performance.now() > limit) throw new Error(`it never held that ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 15));
  }
}

/** A Blob or bytes as a mock's `base64`. */
export async function toBase64(content) {
  const bytes = new Uint8Array(await new Blob([content]).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}
