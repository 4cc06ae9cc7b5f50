import { parseArgs, type ParseArgsConfig } from 'node:util';

/** A fault in the user's files. It ends the command with exit code 1. */
export class FileError extends Error {
  constructor(file: string, line: number | undefined, problem: string) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${problem}`);
  }
}

/** A fault in the command line. It ends the command with exit code 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Flags extends Options> = ReturnType<typeof parseArgs<{ options: Flags; allowPositionals: true }>>;

export interface Command<Flags extends Options> {
  name: string;
  help: string;
  options: Flags;
  /** Gives the faults that it worked past. */
  run(parsed: Parsed<Flags>): FileError[];
}

export function runCommand<const Flags extends Options>({ name, help, options, run }: Command<Flags>): void {
  if (process.argv.some((word) => word === '--help' || word === '-h')) return console.log(help.trim());
  try {
    const faults = run(parseArgs({ options, allowPositionals: true }));
    for (const { message } of faults) console.error(message);
    process.exitCode = faults.length ? 1 : 0;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const isUsage = error instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS');
    if (!isUsage && !code && !(error instanceof FileError)) throw error;
    console.error(isUsage ? `${name}: ${message}\nSee ${name} --help.` : message);
    process.exitCode = isUsage ? 2 : 1;
  }
}

/** Runs `work` for each item, and collects the faults instead of stopping at the first. */
export function collectFaults<Item>(
  items: Iterable<Item>,
  work: (item: Item) => FileError[] | void,
): FileError[] {
  return [...items].flatMap((item) => {
    try {
      return work(item) ?? [];
    } catch (error) {
      if (error instanceof FileError) return [error];
      throw error;
    }
  });
}
