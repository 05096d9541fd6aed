/** A name without what dialects disagree on: case, spaces, punctuation, accents and Esri's `D_`. */
export function plainName(name: string): string {
  return name
    .replace(/^D_/i, '')
    .replaceAll('+', 'plus')
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
}

/** Five base-36 digits for a text (FNV-1a). Whatever is found by one is checked afterwards. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return ((hash >>> 0) % 36 ** 5).toString(36).padStart(5, '0');
}
