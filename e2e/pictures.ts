import type { Locator, Page } from '@playwright/test';
import { expect } from './workbench.ts';

export const figure = (page: Page, name: string) => page.getByRole('figure', { name, exact: true });
export const picture = (page: Page, name: string) => figure(page, name).locator('.figure-picture > svg');

/** With the real fonts: no label touches another, and none is cut off. */
export async function expectLegible(svg: Locator) {
  const faults = () =>
    svg.evaluate((root) => {
      const frame = root.getBoundingClientRect();
      const labels = [...root.querySelectorAll('.shape:has(text)')].map((shape) => ({
        text: shape.querySelector('text')!.textContent,
        box: shape.querySelector('rect')!.getBoundingClientRect(),
      }));
      // A label's box has a margin of a tenth of its height, which neighbours may share.
      const meet = (a: DOMRect, b: DOMRect, slack = Math.min(a.height, b.height) / 3) =>
        a.left + slack < b.right &&
        b.left + slack < a.right &&
        a.top + slack < b.bottom &&
        b.top + slack < a.bottom;
      // A node of a tree that is about to be copied is drawn once for each copy.
      const isCopy = (a, b) => a.text === b.text && a.box.x === b.box.x && a.box.y === b.box.y;
      return labels.flatMap(({ text, box }, i) => [
        ...labels
          .slice(0, i)
          .flatMap((other) =>
            meet(box, other.box) && !isCopy(labels[i], other) ? [`${text} on ${other.text}`] : [],
          ),
        ...(box.left < frame.left ||
        box.right > frame.right ||
        box.top < frame.top ||
        box.bottom > frame.bottom
          ? [`${text} is cut off`]
          : []),
      ]);
    });
  await expect(svg.locator('text').first()).toBeVisible();
  await expect.poll(faults).toEqual([]);
}

/** The sizes of the letters of all pictures in sight, in pixels on the screen. Exponents are left out. */
export function typeSizes(page: Page): Promise<number[]> {
  return page
    .locator('.figure-picture > svg:visible text')
    .evaluateAll((all: SVGTextElement[]) =>
      all.map((text) => Number(text.getAttribute('font-size')) * text.getScreenCTM()!.a),
    );
}
