import { startVisitor } from '../demo/visitor.mjs';

/** A page with a script-tag build at /build/. `call` runs a function of page/calls.js there. */
export async function inBuild(folder) {
  const { page, problems, open, close } = await startVisitor({ '/build/': folder, '/page/': 'test/release/page' });
  await open('/page/index.html', { width: 400, height: 300 });
  return {
    close,
    async call(name, ...values) {
      problems.length = 0;
      const run = async (name, values) => JSON.stringify(await (await import('/page/calls.js'))[name](...values));
      const result = await page.evaluate(run, name, values);
      if (problems.length) throw new Error(problems.join('\n'));
      return JSON.parse(result);
    },
  };
}
