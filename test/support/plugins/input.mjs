// The `input` command sends real mouse, pen, touch and key events. See ../input.ts.
import { webdriverActions } from '../webdriver-actions.mjs';

const clients = new WeakMap();

export default {
  name: 'input',
  async executeCommand({ command, payload, session }) {
    if (command !== 'input') return undefined;
    const page = session.browser.getPage(session.id);
    if (['Firefox', 'WebKit'].includes(session.browser.name)) {
      await page.mainFrame().browsingContext.performActions(webdriverActions(payload));
      return true;
    }
    if (!clients.has(page)) clients.set(page, await page.createCDPSession());
    const start = Date.now();
    for (const { kind, after, ...event } of payload) {
      // Stated times make a gesture's speed the same on a busy machine.
      const timestamp = after === undefined ? undefined : (start + after) / 1000;
      await clients.get(page).send(`Input.dispatch${kind}Event`, { ...event, timestamp });
    }
    return true;
  },
};
