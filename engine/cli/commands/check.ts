import type { CheckedBinding } from '../../api/modules.ts';
import { InputError } from '../../core/errors.ts';
import { readSource } from '../files.ts';
import { settingOf, type Flags, type Setting } from '../options.ts';
import { errorJson, located, messageOf, spelt, write, writeJson, type Status } from '../output.ts';
import { Progress } from '../progress.ts';
import { verdictJson, verdictText } from '../verdicts.ts';

function checkFile({ workbench, system, extras }: Setting, path: string): CheckedBinding[] {
  const progress = new Progress();
  try {
    const report = (done: number, total: number): void => progress.update(() => `${path}: ${done} of ${total} bindings`);
    return workbench.check(system, readSource(path), extras, report).filter(({ implicit, verdict }) => !implicit || !verdict.ok);
  } finally {
    progress.clear();
  }
}

function statusOf({ verdict }: CheckedBinding): Status {
  if (verdict.ok) return 0;
  return verdict.typing === undefined && verdict.error.limit !== undefined ? 2 : 1;
}

function bindingText({ name, verdict }: CheckedBinding, ascii: boolean | undefined): string {
  const text = verdictText(name, verdict, ascii);
  return verdict.ok ? text : `${name} has no type:\n${text.replace(/^/gm, '  ')}`;
}

export default function check(paths: readonly string[], flags: Flags): Status {
  const setting = settingOf(flags);
  const isJson = flags.format === 'json';
  const bindings: object[] = [];
  const errors: object[] = [];
  let status: Status = 0;
  for (const [i, path] of paths.entries()) {
    if (paths.length > 1 && !isJson) write(`${i > 0 ? '\n' : ''}-- ${path}`);
    try {
      const checked = checkFile(setting, path);
      status = checked.reduce<Status>((worst, binding) => Math.max(worst, statusOf(binding)) as Status, status);
      if (!isJson) write(checked.map((binding) => bindingText(binding, flags.ascii)).join('\n'));
      else for (const { name, span, verdict } of checked) bindings.push({ name, ...verdictJson(verdict), file: span.file });
    } catch (error) {
      // One unreadable file does not hide the verdicts on the others.
      if (!(error instanceof InputError)) throw error;
      status = 2;
      process.stderr.write(`${located(spelt(messageOf(error), flags.ascii), error.span)}\n`);
      errors.push({ ...errorJson({ message: messageOf(error), span: error.span }), file: error.span?.file ?? path });
    }
  }
  const unread = errors.length === 0 ? {} : { error: errors[0], errors };
  if (isJson) writeJson({ ok: status === 0, bindings, ...unread }, flags.ascii);
  return status;
}
