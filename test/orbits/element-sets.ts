// Made-up element sets for tests.
export const EPOCH = Date.UTC(2026, 0, 15);

const signed = (line) => line + ([...line].reduce((sum, c) => sum + (c === '-' ? 1 : Number(c) || 0), 0) % 10);
const angle = (degrees) => degrees.toFixed(4).padStart(8);

/** Two or three lines. `day` is the day of 2026. */
export function tle({
  id,
  name = '',
  day = 15,
  motion = 15.5,
  eccentricity = 0.0007,
  inclination = 51.6,
  node = 0,
  perigee = 0,
  anomaly = 0,
  drag = ' 10000-3',
}) {
  const number = String(id).padStart(5, '0');
  const lines = [
    signed(`1 ${number}U 98067A   26${day.toFixed(8).padStart(12, '0')}  .00009068  00000+0 ${drag} 0  999`),
    signed(
      `2 ${number} ${angle(inclination)} ${angle(node)} ${eccentricity.toFixed(7).slice(2)} ${angle(perigee)} ${angle(anomaly)} ${motion.toFixed(8).padStart(11)}  123`,
    ),
  ];
  return (name ? [name, ...lines] : lines).join('\n');
}

export const LOW = tle({ id: 101, name: 'LOW', node: 120, anomaly: 10 });
export const POLAR = tle({ id: 102, name: 'POLAR', motion: 14.3, inclination: 90, node: 295, anomaly: 60 });
export const NAVIGATION = tle({
  id: 103,
  name: 'NAVIGATION',
  motion: 2.0056,
  inclination: 55,
  node: 100,
  drag: ' 00000+0',
});
export const STATIONARY = tle({
  id: 104,
  name: 'STATIONARY',
  motion: 1.0027,
  inclination: 0.05,
  anomaly: 140,
  drag: ' 00000+0',
});
export const MOLNIYA = tle({
  id: 105,
  name: 'MOLNIYA',
  motion: 2.006,
  eccentricity: 0.72,
  inclination: 63.4,
  perigee: 270,
  anomaly: 355,
  drag: ' 00000+0',
});
export const FALLING = tle({ id: 106, name: 'FALLING', motion: 16.2, drag: ' 20000-2' });
export const FLEET = [LOW, POLAR, NAVIGATION, STATIONARY, MOLNIYA].join('\n');
