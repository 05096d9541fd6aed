// The `screenshot` command saves the page as .tmp/screenshots/NAME.png, to be looked at.
import { mkdir } from 'node:fs/promises';

export default {
  name: 'screenshot',
  async executeCommand({ command, payload, session }) {
    if (command !== 'screenshot') return undefined;
    await mkdir('.tmp/screenshots', { recursive: true });
    await session.browser.getPage(session.id).screenshot({ path: `.tmp/screenshots/${payload.name}.png` });
    return true;
  },
};
