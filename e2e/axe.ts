import { AxeBuilder } from '@axe-core/playwright';
import { expect } from './workbench.ts';

/** What axe finds wrong in the page, or `within` a selector, a line for each rule. */
export async function violations(page, within?) {
  // Lazy panels and their queries have settled once the text stops changing.
  let last;
  await expect
    .poll(async () => last === (last = await page.locator('body').innerText()), { intervals: [250] })
    .toBe(true);
  const builder = new AxeBuilder({ page });
  const { violations: found } = await (within ? builder.include(within) : builder).analyze();
  return found.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(' | ')}`);
}
