import { type Command, Option } from 'commander';
import { type Target, TARGETS } from '../../core/formats/write.ts';
import { answerConvert, conversionWarnings, type ConvertRequest } from '../../core/questions/convert.ts';
import { MAX_CONVERTED_SYMBOLS } from '../../core/support/limit.ts';
import { command, type OutputOptions } from '../command.ts';
import { loadProblem } from '../input.ts';
import { notes, printWarning } from '../notes.ts';

export default function convert(program: Command): void {
  command(program, 'convert <file>', 'write a problem in another format')
    .addOption(
      new Option('--to <format>', 'the format to write: eqs unless given, or json under --json').choices(
        TARGETS,
      ),
    )
    .option('--rules-only', 'leave the equations out')
    .action((file: string, options: OutputOptions & ConvertRequest & { to?: Target }) => {
      const { json, to = json ? 'json' : 'eqs' } = options;
      const converted = answerConvert(loadProblem(file, MAX_CONVERTED_SYMBOLS), to, options);
      const { text, leftOut } = converted;
      for (const warning of conversionWarnings(converted, to, '--rules-only')) printWarning(warning);
      const value = (): object =>
        to === 'json' ? (JSON.parse(text) as object) : { format: to, text, leftOut };
      process.stdout.write(json ? `${JSON.stringify({ ...value(), ...notes.json() })}\n` : text);
    });
}
