/** Multiplies by a power of ten in decimal, so that 1.005 becomes 100.5 and not 100.49999. */
function shift(number: number, places: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Number(`${digits}e${+exponent + places}`);
}

export const roundHalfAway = (number: number): number => Math.sign(number) * Math.round(Math.abs(number));

/** Applies a rounding function at a decimal place. */
export function toPlaces(round: (number: number) => number, number: number, places = 0): number {
  const whole = Math.max(-20, Math.min(20, Math.trunc(places)));
  return shift(round(shift(number, whole)), -whole) + 0;
}

/** A number in a pattern such as `#,##0.00 km` or `0%`: `0` is a digit, and `#` a digit if it is needed. */
export function formatNumber(number: number, pattern: string): string {
  const match = /[#0][#0,]*(?:\.[#0]+)?|\.[#0]+/.exec(pattern);
  if (!match) return pattern;
  const [before, after] = [pattern.slice(0, match.index), pattern.slice(match.index + match[0].length)];
  const [wholePattern, fractionPattern = ''] = match[0].split('.');
  const places = Math.min(fractionPattern.length, 20);
  const value = toPlaces(roundHalfAway, /%/.test(before + after) ? shift(number, 2) : number, places);
  const zeros = (text: string): number => text.replace(/[^0]/g, '').length;
  const [digits, fraction = ''] = Math.abs(value).toFixed(places).split('.');
  const padded = digits.padStart(Math.min(zeros(wholePattern), 20), '0');
  const whole = wholePattern.includes(',') ? padded.replace(/\B(?=(\d{3})+$)/g, ',') : padded;
  const decimals = fraction.replace(/0+$/, '').padEnd(Math.min(zeros(fractionPattern), 20), '0');
  return `${value < 0 ? '-' : ''}${before}${whole}${decimals && '.'}${decimals}${after}`;
}

const MONTHS = 'January February March April May June July August September October November December';
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

/** A date in UTC, by Arcade's pattern letters or by the .NET ones of REST label expressions. */
export function formatDate(date: Date, pattern: string, dialect: 'arcade' | 'rest'): string {
  const pad = (number: number, length: number): string => String(number).padStart(length, '0');
  const named = (names: string, index: number, length: number): string =>
    names.split(' ')[index].slice(0, length === 3 ? 3 : undefined);
  const letters = dialect === 'rest' ? /'[^']*'|([yMdHhmsft])\1*/g : /\[[^[\]]*\]|([YMDdHhmsSA])\1*/g;
  return pattern.replace(letters, (run: string, letter?: string) => {
    const { length } = run;
    const hours = date.getUTCHours();
    switch (letter) {
      case undefined:
        return run.slice(1, -1);
      case 'Y':
      case 'y':
        return length === 2 ? pad(date.getUTCFullYear() % 100, 2) : String(date.getUTCFullYear());
      case 'M':
        return length > 2 ? named(MONTHS, date.getUTCMonth(), length) : pad(date.getUTCMonth() + 1, length);
      case 'd':
        if (length > 2) return named(DAYS, date.getUTCDay(), length);
        return pad(dialect === 'rest' ? date.getUTCDate() : date.getUTCDay() || 7, length);
      case 'D':
        return pad(date.getUTCDate(), length);
      case 'H':
        return pad(hours, length);
      case 'h':
        return pad(hours % 12 || 12, length);
      case 'm':
        return pad(date.getUTCMinutes(), length);
      case 's':
        return pad(date.getUTCSeconds(), length);
      case 'S':
      case 'f':
        return pad(date.getUTCMilliseconds(), 3).slice(0, length);
      default:
        return hours < 12 ? 'AM' : 'PM';
    }
  });
}
