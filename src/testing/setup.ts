import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1970), numRuns: 200 });
