// The playground's server, and its page as a user handles it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Page } from 'playwright-core';
import { BIN } from '../support/cli.ts';

/** Made by release 0.1.0. Never make it anew: every release must open it. */
export const FROZEN_LINK =
  'v1.fZHPTgIxEMZfZTInjbsgIcZkjQeCJiZGT95gD5UO0NBtpX9AQjgYvHj34EMZeCWnLBDjwcOk6deZb36dWWJlJWGBgVyFWX0UqCQUoKRnhd-jThmvcA2tvmHJK0kei94S_cIHSgVTzfpMOCVMSE9lhiRVIIlFcJFW2T-5aGzuyEcdcm3tBH_VDoX2tNoLdcsXEcZs4hjKN6e6WYkwGDd2V7Z9Fj6xtkS49O0kjKOZpMLeedZDUGagoyToYzWKdVEfOessz2G7_n4H5aFShliCFMNoBkFZA7suJ5vPDLZvHGuOj1MeyOYLrqCLZVkmSh-cMDKB_wUdWUNHyCNTm5lyq2UiMDQ_2Ait67Gxo9WzwxAzdHbOjt2L9FFlpDKjtBe-DdVuRY1mtcj3kz12s3OTMKiyM4KHzlP3Ln_s3N_e8CpXPw.1q0m693';

export async function serve(bin = BIN) {
  const child = spawn(process.execPath, [bin, 'playground', '--port', '0']);
  const ended = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const [said] = await Promise.race([once(child.stdout, 'data'), ended]);
  const url = /http:\S+/.exec(String(said))?.[0];
  if (url === undefined) throw new Error(`The server did not start: ${errors}`);
  const stop = async () => {
    child.kill('SIGINT');
    return { status: (await ended)[0], errors };
  };
  return { url, stop };
}

/** Waits until every result on the page is up to date. */
export const settled = (page: Page) => page.waitForSelector('body:is([data-phase=settled], [data-phase=idle])');

export async function pick(page: Page, row: string) {
  await page.click(`#rows [data-key=${row}]`);
  await settled(page);
}

/** Replaces all the text of `#source` or `#rules`. */
export async function write(page: Page, editor: string, text: string) {
  await page.focus(`${editor} .cm-content`);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(text);
}

export const textOf = (page: Page, selector: string) => page.locator(selector).first().innerText();
export const verdicts = (page: Page) =>
  page.locator('.side:visible .verdict').evaluateAll((all) => all.map((each) => each.dataset.status));
export const changedRows = (page: Page) => page.locator('#rows .changed b').allTextContents();
