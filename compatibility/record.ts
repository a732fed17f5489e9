// Gives each case of a version that has no outcome yet the outcome of the present build. It changes no recorded one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { casesOf, outcomeOf, type Case } from './command.ts';

const version = process.argv[2];
if (!version) throw new Error('Name the folder of a version, such as compatibility/version-2.');

const recorded: Case[] = [];
for (const each of casesOf(version))
  recorded.push({ ...each, outcome: each.outcome ?? (await outcomeOf(version, each)) });
writeFileSync(join(version, 'commands.json'), `${JSON.stringify(recorded, null, 1)}\n`);
