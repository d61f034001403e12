import { expressionOf, settingOf, type Flags } from '../options.ts';
import { write, writeJson, type Status } from '../output.ts';
import { verdictJson, verdictText } from '../verdicts.ts';

export default function infer(given: string, flags: Flags): Status {
  const { workbench, system, extras } = settingOf(flags);
  const expression = expressionOf(given);
  const verdict = workbench.infer(system, expression, extras);
  if (flags.format === 'json') writeJson(verdictJson(verdict), flags.ascii);
  else write(verdictText(expression.trim(), verdict, flags.ascii));
  return verdict.ok ? 0 : 1;
}
