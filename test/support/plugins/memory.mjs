// The `memory` command collects garbage, and counts what is left. It needs Chromium.
export default {
  name: 'memory',
  async executeCommand({ command, session }) {
    if (command !== 'memory') return undefined;
    const page = session.browser.getPage(session.id);
    const cdp = await page.createCDPSession();
    for (let i = 0; i < 3; i++) await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await cdp.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters');
    await cdp.detach();
    return { bytes: usedSize + backingStorageSize, nodes, listeners: jsEventListeners };
  },
};
