import { type Command, Option } from 'commander';
import { type Target, TARGETS } from '../../core/formats/write.ts';
import { answerConvert } from '../../core/questions/convert.ts';
import { MAX_CONVERTED_SYMBOLS } from '../../core/support/limit.ts';
import { command, type OutputOptions } from '../command.ts';
import { loadProblem } from '../input.ts';

export default function convert(program: Command): void {
  command(program, 'convert <file>', 'write a problem in another format')
    .addOption(
      new Option('--to <format>', 'the format to write: eqs unless given, or json under --json').choices(
        TARGETS,
      ),
    )
    .action((file: string, { json, to = json ? 'json' : 'eqs' }: OutputOptions & { to?: Target }) => {
      const { text, leftOut: missing } = answerConvert(loadProblem(file, MAX_CONVERTED_SYMBOLS), to);
      if (missing.length > 0)
        process.stderr.write(`warning: ${to} has no place for ${missing.join(', ')}.\n`);
      process.stdout.write(
        json && to !== 'json' ? `${JSON.stringify({ format: to, text, leftOut: missing })}\n` : text,
      );
    });
}
