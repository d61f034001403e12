import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { request, type RequestOptions } from 'node:http';
import { join } from 'node:path';
import test from 'ava';
import { ROOT } from '../../engine/cli/files.ts';
import { folderWith, quicklook } from '../support/cli.ts';
import { serve } from './harness.ts';

// Unlike fetch, this sends the path as it is given.
const statusOf = (url: string, options: RequestOptions) =>
  new Promise((resolve, reject) =>
    request(url, options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(),
  );

test('the server gives out the page and nothing else, and Ctrl-C ends it quietly', async (t) => {
  const { url, stop } = await serve();
  t.teardown(stop);
  t.regex(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  const requests: [RequestOptions, number][] = [
    [{ path: '/' }, 200],
    [{ path: '/playground.js?x' }, 200],
    [{ path: '/../main.cjs' }, 404],
    [{ path: '/%2e%2e/%2e%2e/package.json' }, 404],
    [{ path: '/%' }, 404],
    [{ path: '/constructor' }, 404],
    [{ method: 'POST' }, 405],
    [{ headers: { host: 'other.invalid' } }, 403],
  ];
  for (const [options, status] of requests) t.is(await statusOf(url, options), status, JSON.stringify(options));

  const second = quicklook(['playground', '--port', new URL(url).port]);
  t.is(second.status, 2);
  t.regex(
    second.stderr,
    /^quicklook: error: Cannot use port \d+: another program is using it\. Choose another with --port/,
  );
  t.deepEqual(await stop(), { status: 0, errors: '' });
});

test('a copy without node_modules serves the rules as they are on disk at each load', async (t) => {
  const copy = folderWith({});
  t.teardown(() => rmSync(copy, { recursive: true }));
  for (const part of ['package.json', 'dist', 'rules']) cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  const { url, stop } = await serve(join(copy, 'dist', 'quicklook.cjs'));
  t.teardown(stop);
  const hasNews = async () => (await (await fetch(`${url}playground-rules.js`)).text()).includes('-- written later');
  t.false(await hasNews());
  appendFileSync(join(copy, 'rules/ql/system.rules'), '-- written later\n');
  t.true(await hasNews());
});

test('--out writes the page, and overwrites only its own', (t) => {
  const cwd = folderWith({ 'index.html': 'mine' });
  t.teardown(() => rmSync(cwd, { recursive: true }));
  const out = (folder: string) => quicklook(['playground', '--out', folder], { cwd });
  t.deepEqual([out('a/b').status, out('a/b').status], [0, 0]);
  const files = ['index.html', 'playground-licences.txt', 'playground-rules.js', 'playground.css', 'playground.js'];
  t.deepEqual(readdirSync(join(cwd, 'a/b')).sort(), files);
  t.regex(out('.').stderr, /index.html is not the playground's/);
  t.regex(out('index.html').stderr, /Cannot write to index.html: it is a file/);
  t.is(readFileSync(join(cwd, 'index.html'), 'utf8'), 'mine');
});

test('bad flags are refused', (t) => {
  t.regex(quicklook(['playground', '--port', '70000']).stderr, /from 0 to 65535/);
  t.regex(quicklook(['playground', '--port', '0', '--out', 'x']).stderr, /cannot be used with/);
});
