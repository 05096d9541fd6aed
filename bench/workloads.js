// Seeded workloads. Each generator returns the `data` handed to a contender's setup().
// Frame k is drawn at data.start + k * data.step (epoch ms).
const DAY_START = Date.UTC(2026, 0, 15);
const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const RADIUS_KM = 6371;
const MU = 398600.8;
const RAD = Math.PI / 180;

/** The camera looks at the Earth's centre from `distance` metres, north up. The Earth is one plain colour and hides what is behind it. */
const view = { width: 800, height: 600, lon: 10, lat: 25, distance: 25e6, fovY: 40, earthColor: '#14283c' };

const palette = [
  '#e6194b',
  '#3cb44b',
  '#ffe119',
  '#4363d8',
  '#f58231',
  '#b14ee4',
  '#46f0f0',
  '#f032e6',
  '#bcf60c',
  '#fabebe',
  '#00b0b0',
  '#e6beff',
];

/** Returns random(min, max), from a 32-bit linear congruential generator with a mixed output. */
function seeded(state) {
  return (min, max) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x45d9f3b);
    return min + (((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * (max - min);
  };
}

/** flights: { positions: Float64Array of (lon°, lat°, metres) x vertices, color: palette index, start, end }, shown while start <= t <= end. */
export function lines(n = 10_000) {
  const random = seeded(1);
  const vertices = 32;
  const flights = Array.from({ length: n }, (_, i) => {
    const lon0 = random(-Math.PI, Math.PI);
    const lat0 = Math.asin(random(-0.94, 0.94));
    const bearing = random(0, 2 * Math.PI);
    const arc = random(500, 5000) / RADIUS_KM;
    const cruise = random(9000, 12_500);
    const positions = new Float64Array(vertices * 3);
    for (let v = 0; v < vertices; v++) {
      const f = v / (vertices - 1);
      const [sin, cos] = [Math.sin(f * arc), Math.cos(f * arc)];
      const lat = Math.asin(Math.sin(lat0) * cos + Math.cos(lat0) * sin * Math.cos(bearing));
      const lon = lon0 + Math.atan2(Math.sin(bearing) * sin * Math.cos(lat0), cos - Math.sin(lat0) * Math.sin(lat));
      positions.set(
        [((lon / RAD + 540) % 360) - 180, lat / RAD, cruise * Math.min(1, 0.1 + 6 * Math.min(f, 1 - f))],
        v * 3,
      );
    }
    // Windows of about 6 h, clipped to the day, cover any instant with probability 6 / (24 + 6).
    const duration = random(4, 8) * HOUR;
    const from = random(-duration, DAY);
    const [start, end] = [from, from + duration].map((t) => DAY_START + Math.round(Math.min(DAY, Math.max(0, t))));
    return { positions, color: i % palette.length, start, end };
  });
  return { view, start: DAY_START + HOUR, step: 60_000, flights, vertices, palette, lineWidth: 2 };
}

/** tles: [line1, line2][]. Every dot is at its SGP4 position for the frame's time. */
export function satellites(n = 30_000) {
  return { view, start: DAY_START + HOUR, step: 1000, tles: tles(n, seeded(2)), pointSize: 3, pointColor: '#ffffff' };
}

/** As satellites, plus a path each: the inertial orbit from t to t + one period, in `vertices` vertices, turned to the Earth at t. */
export function orbits(n = 500) {
  return { ...satellites(n), step: 10_000, vertices: 128, lineWidth: 1, lineColor: '#46c8f0' };
}

/** 90% LEO, 4% MEO, 4% GEO, 2% Molniya, with epochs in the day before the clock starts. */
function tles(n, random) {
  const revsPerDay = (altitudeKm) => (Math.sqrt(MU / (RADIUS_KM + altitudeKm) ** 3) * 86_400) / (2 * Math.PI);
  const fixed = (value, width, digits) => value.toFixed(digits).padStart(width);
  const angle = (degrees = random(0, 359.999)) => fixed(degrees, 8, 4);
  const signed = (line) => line + ([...line].reduce((sum, c) => sum + (c === '-' ? 1 : Number(c) || 0), 0) % 10);

  return Array.from({ length: n }, (_, i) => {
    const kind = i % 50;
    const {
      motion,
      inclination,
      eccentricity,
      perigee,
      drag = '00000+0',
    } = kind < 45
      ? {
          motion: revsPerDay(random(400, 1400)),
          inclination: [43, 53, 53, 70, 87, 97.6][i % 6] + random(-1, 1),
          eccentricity: random(1e-4, 0.005),
          drag: `${Math.floor(random(1e4, 1e5))}-4`,
        }
      : kind < 47
        ? { motion: revsPerDay(random(19_000, 23_500)), inclination: random(54, 65), eccentricity: random(1e-4, 0.01) }
        : kind < 49
          ? { motion: random(1.0025, 1.0029), inclination: random(0.01, 5), eccentricity: random(1e-4, 5e-4) }
          : { motion: random(2.005, 2.007), inclination: 63.4, eccentricity: random(0.68, 0.73), perigee: 270 };
    const id = '0123456789ABCDEFGHJKLMNPQRSTUVWXYZ'[Math.floor((i + 1) / 1e4)] + String((i + 1) % 1e4).padStart(4, '0'); // Alpha-5: up to 339,999
    const epoch = `26${random(14, 15).toFixed(8).padStart(12, '0')}`;
    return [
      signed(`1 ${id}U 26001A   ${epoch}  .00000000  00000+0  ${drag} 0  999`),
      signed(
        `2 ${id} ${angle(inclination)} ${angle()} ${eccentricity.toFixed(7).slice(2)} ${angle(perigee)} ${angle()} ${fixed(motion, 11, 8)}    1`,
      ),
    ];
  });
}

/** positions: Float64Array of (lon°, lat°, metres), which never change. A contender may also return identify(x, y). */
export function points(n = 100_000) {
  const random = seeded(3);
  const positions = new Float64Array(n * 3);
  for (let i = 0; i < n; i++) positions.set([random(-180, 180), Math.asin(random(-0.99, 0.99)) / RAD, 50_000], i * 3);
  return { view, start: DAY_START, step: 1000, positions, pointSize: 2, pointColor: '#ffffff' };
}

/** As points, but positionsAt(timeMs) gives new positions (in a reused array) for every point in every frame. */
export function moving(n = 10_000) {
  const data = points(n);
  const moved = data.positions.slice();
  function positionsAt(timeMs) {
    const degrees = (timeMs - DAY_START) / 20_000;
    for (let i = 0; i < n; i++) moved[i * 3] = ((data.positions[i * 3] + degrees * (1 + (i % 3)) + 180) % 360) - 180;
    return moved;
  }
  return { ...data, positionsAt };
}
