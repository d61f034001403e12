// Builds the playground's page into dist/playground. The command line adds the rules when it serves or writes it.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const HERE = 'engine/playground';
const OUT = 'dist/playground';
const common = { bundle: true, minify: true, metafile: true, target: 'es2022', logLevel: 'warning' };

function licences(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const texts = [...folders].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `== ${name} ==\n\n${file === undefined ? license : readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  return ['playground.js includes these packages.', ...texts].join('\n\n');
}

export async function buildPlayground() {
  const worker = await build({ ...common, entryPoints: [`${HERE}/worker/main.ts`], write: false });
  const page = await build({
    ...common,
    entryPoints: [`${HERE}/page/main.ts`, `${HERE}/page/style.css`].map((file) => ({ in: file, out: 'playground' })),
    outdir: OUT,
    define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) },
  });
  copyFileSync(`${HERE}/page/index.html`, `${OUT}/index.html`);
  writeFileSync(
    `${OUT}/playground-licences.txt`,
    licences(Object.keys({ ...worker.metafile.inputs, ...page.metafile.inputs })),
  );
}
