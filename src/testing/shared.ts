import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in the folder of public problems that may lie beside the checkout. */
export const sharedPath = (path = '') => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

/** Tests that read that folder use `describe.skipIf(!hasShared)`, so that they skip visibly. */
export const hasShared = existsSync(sharedPath('corpus'));
