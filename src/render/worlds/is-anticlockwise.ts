/** Whether a triangle on the globe runs anticlockwise, seen from above. Each corner is given by the index of its x. */
export function isAnticlockwise(p: Float64Array, a: number, b: number, c: number): boolean {
  let volume = 0;
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    volume +=
      p[a + i] * ((p[b + j] - p[a + j]) * (p[c + k] - p[a + k]) - (p[b + k] - p[a + k]) * (p[c + j] - p[a + j]));
  }
  return volume > 0;
}
