import * as v from 'valibot';

/** What is wrong with one part of a run file. */
export class Damage extends Error {}

export function damageAt(path: string, message: string): Damage {
  return new Damage(`${path ? `At "${path}": ` : ''}${message}`);
}

/** `within` is the path of the value in its file. */
export function parseStored<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  within?: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw damageAt([within, v.getDotPath(issue)].filter(Boolean).join('.'), `${issue.message.slice(0, 200)}.`);
}
