export const MAX_PATTERN_LENGTH = 1000;

const ANY_RUN = 0;
const ANY_ONE = 1;

/**
 * The test for a SQL pattern, in which `%` is any run of characters and `_` is one.
 * Only the latest `%` is ever retried, so the time is at most the text's length times the pattern's.
 */
export function likeMatcher(pattern: string, escape = ''): (text: string) => boolean {
  const steps: (string | number)[] = [];
  const written = [...pattern];
  for (let i = 0; i < written.length; i++) {
    if (written[i] === escape && i + 1 < written.length) steps.push(written[++i]);
    else steps.push(written[i] === '%' ? ANY_RUN : written[i] === '_' ? ANY_ONE : written[i]);
  }
  return (text) => {
    const characters = [...text];
    let [step, at, retryStep, retryAt] = [0, 0, -1, 0];
    while (at < characters.length) {
      if (steps[step] === ANY_RUN) {
        retryStep = ++step;
        retryAt = at;
      } else if (steps[step] === ANY_ONE || steps[step] === characters[at]) {
        step++;
        at++;
      } else if (retryStep < 0) return false;
      else {
        step = retryStep;
        at = ++retryAt;
      }
    }
    while (steps[step] === ANY_RUN) step++;
    return step === steps.length;
  };
}
