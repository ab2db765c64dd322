import { planSetup, type SetupOptions, type SetupPlan, type SetupStep } from '@mf2kit/init';
import { isMessageError } from '@mf2kit/model';
import { printable } from '@mf2kit/model/internal';
import { writeFiles } from '@mf2kit/project/internal';
import { UsageError, type Io } from '../../io.js';

export interface InitFlags {
  yes?: boolean;
  sourceLocale?: string;
  config?: string;
}

const GUIDE = 'node_modules/mf2kit/docs/guide/start.md';

export async function runInit(io: Io, { yes, sourceLocale, config }: InitFlags): Promise<void> {
  const options: SetupOptions = { cwd: io.cwd, sourceLocale, config };
  let plan = planSetup(options);
  if (!yes && io.ask && !plan.isConfigured) {
    plan = await askFor(io, options, 'catalog', 'Which folder holds the messages?', plan);
    if (!sourceLocale)
      plan = await askFor(io, options, 'sourceLocale', 'Which locale do you write them in?', plan);
  }
  await writeFiles(new Map(Object.entries(plan.files)), { cwd: plan.folder });

  const created = Object.keys(plan.files).map((path) => `Created ${path}`);
  const lines = [
    ...plan.notes,
    ...(created.length ? created : ['There is no file to create.']),
    '',
    'Next:',
    ...plan.steps.flatMap(linesOf),
    '',
    `The guide is in ${GUIDE}`,
  ];
  io.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

const linesOf = ({ text, code }: SetupStep, index: number): string[] => [
  '',
  `${index + 1}. ${text}`,
  ...(code?.split('\n').map((line) => line && `     ${line}`) ?? []),
];

/** Sets an option from the answer, and asks again while that is unusable. */
async function askFor(
  io: Io,
  options: SetupOptions,
  name: 'catalog' | 'sourceLocale',
  question: string,
  plan: SetupPlan,
): Promise<SetupPlan> {
  for (;;) {
    const answer = await io.ask!(`${question} (${printable(plan[name])}) `);
    if (answer === undefined) throw new UsageError('There was no answer, so nothing was written.');
    options[name] = answer.trim() || plan[name];
    // Planning searches the app and reads its catalogue, so a plan that still holds is kept.
    if (options[name] === plan[name]) return plan;
    try {
      return planSetup(options);
    } catch (error) {
      if (!isMessageError(error)) throw error;
      io.stderr.write(`${printable(error.message)}\n`);
    }
  }
}
