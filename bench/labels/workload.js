// What every contender labels, and how the camera moves.
export const VIEW = { width: 1024, height: 768, fov: 45 };
export const START = Date.UTC(2026, 0, 1);

/** Named places spread over the part of the Earth that the camera flies above. The lower `rank` wins. */
export function places(n) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const syllable = () => 'bdfgklmnprstv'[Math.floor(random() * 13)] + 'aeiou'[Math.floor(random() * 5)];
  return Array.from({ length: n }, () => ({
    name: Array.from({ length: 2 + Math.floor(random() * 3) }, syllable).join(''),
    rank: Math.floor(random() * 1000),
    position: [random() * 80 - 25, random() * 60 - 30],
  }));
}

export const cameraAt = (frame) => ({ lon: frame * 0.2, lat: 0, distance: 6e6 + 1.5e6 * Math.sin(frame / 30) });
