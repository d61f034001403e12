// How long the playground takes to answer, in real Chromium. Run after a build: npx tsx test/playground/bench.ts
import { launch } from '../support/browser.ts';
import { serve } from './harness.ts';

const KEYS = 9;
const browser = await launch();
const { url, stop } = await serve();
try {
  const page = await browser.newPage();
  const idle = () => page.waitForSelector('body[data-phase=idle]', { timeout: 120_000 });
  // Each run is timed inside the page, from the key to the verdict and to the end of Figure 8.
  await page.addInitScript(`
    globalThis.times = { start: 0 };
    addEventListener('keydown', () => (times = { start: performance.now() }), true);
    new MutationObserver((changes) => {
      const now = performance.now() - times.start;
      if (changes.some(({ target }) => target.matches?.('.verdict[data-status$=ed]'))) times.verdict = now;
      if (!changes.some(({ attributeName }) => attributeName)) return;
      if (/settled|idle/.test(document.body?.dataset.phase)) times.figure ??= now;
      if (document.body?.dataset.phase === 'idle') times.ready ??= now;
    }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-phase'] });`);
  const times = () => page.evaluate<Record<string, number>>('times');
  const report = (what: string, runs: Record<string, number>[], ...keys: string[]) => {
    const median = (key: string) => Math.round(runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1]);
    console.log(what.padEnd(40), keys.map((key) => `${key} ${median(key)} ms`).join(', '));
  };
  const typing = async (what: string, editor: string) => {
    await page.focus(`${editor} .cm-content`);
    await page.keyboard.press('ControlOrMeta+End');
    const runs = [];
    for (let i = 0; i < KEYS; i++) {
      await page.keyboard.press('Space');
      await idle();
      runs.push(await times());
    }
    report(`${what}, first key`, runs.slice(0, 1), 'verdict', 'figure');
    report(`${what}, median of ${KEYS}`, runs, 'verdict', 'figure');
  };

  await page.goto(url);
  await idle();
  report('opening the page', [await times()], 'verdict', 'figure', 'ready');
  await typing('the term', '#source');
  await page.click('#rows [data-key=E1]');
  await idle();
  await typing('a rejected term', '#source');
  await page.click('#rows [data-key=C5]');
  await idle();
  for (const file of ['ql/application', 'solver/canon', 'haskell/types']) {
    await page.selectOption('#file', `rules/${file}.rules`);
    await typing(`${file}.rules`, '#rules');
    await page.click('#revert');
    await idle();
  }
} finally {
  await browser.close();
  await stop();
}
