import { test as base, expect, type Page } from '@playwright/test';

export { expect };

const GROUPS: Record<string, string[]> = {
  Overlaps: ['Peaks', 'Term'],
  Proofs: ['Decreasingness', 'Prove', 'Properties'],
  Result: ['Canonical', 'Elements', 'Limit', 'Compare'],
};

/** The page, in the words that people use for it. */
export class Workbench {
  constructor(readonly page: Page) {}

  async open(example?: string) {
    await this.page.goto(example ? `./?example=${example}` : './');
    await expect(this.page.getByRole('heading', { name: 'Valley' })).toBeVisible();
  }

  get verdict() {
    return this.page.getByRole('status', { name: 'Verdict' });
  }

  get board() {
    return this.page.getByRole('region', { name: 'Board' });
  }

  get inspector() {
    return this.page.getByRole('region', { name: 'Inspector' });
  }

  get refusal() {
    return this.board.getByRole('alert');
  }

  /** The mathematics of each row. */
  get equations() {
    return this.list('Equations');
  }

  get rules() {
    return this.list('Rules');
  }

  /** Presses a button of the board. */
  async press(name: string) {
    await this.board.getByRole('button', { name, exact: true }).click();
  }

  async select(id: number) {
    await this.page.getByRole('rowheader', { name: String(id), exact: true }).click();
  }

  /** A calculus or a grain. */
  async choose(name: string) {
    const choice = this.page.getByRole('radio', { name, exact: true });
    await choice.click();
    await expect(choice).toBeChecked();
  }

  /** Picks an entry of a menu in the header. */
  async menu(name: string, entry: string | RegExp) {
    await this.page.getByRole('banner').getByRole('button', { name, exact: true }).click();
    await this.page.getByRole('menuitem', { name: entry }).click();
  }

  /** Opens a view of the inspector, in whichever group it is. */
  async tab(name: string) {
    const group = Object.keys(GROUPS).find((each) => GROUPS[each].includes(name)) ?? 'Steps';
    await this.inspector.getByRole('radio', { name: group, exact: true }).click();
    const tab = this.inspector.getByRole('tab', { name, exact: true });
    await tab.click();
    await expect(tab).toHaveAttribute('aria-selected', 'true');
  }

  /** Leaves the stage, or takes it. */
  async toggleStage() {
    await this.menu('View', 'Stage or board');
  }

  /** Opens a file with this text. */
  async load(text: string, name = 'problem.eqs') {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.menu('File', /^Open/)]);
    await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  }

  /** Drops files, given by their names, on the page. */
  async drop(files: Record<string, string | Uint8Array>) {
    const contents = Object.entries(files).map(([name, content]) => [
      name,
      Buffer.from(content).toString('base64'),
    ]);
    const dataTransfer = await this.page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const [name, encoded] of all)
        transfer.items.add(new File([Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    }, contents);
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  /** Waits until the browser's storage holds what the page shows. */
  async saved() {
    await expect(this.page.locator('html')).not.toHaveAttribute('data-saving');
  }

  private list(name: string) {
    return this.page.getByRole('grid', { name }).getByRole('row').locator('[role=gridcell].math');
  }
}

/** Every test also fails on an error in the page, and on a request that leaves its host. */
export const test = base.extend<{ valley: Workbench }>({
  valley: async ({ page, context, baseURL }, provide) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on(
      'request',
      (request) =>
        /^https?:/.test(request.url()) && !request.url().startsWith(baseURL!) && faults.push(request.url()),
    );
    await provide(new Workbench(page));
    expect(faults).toEqual([]);
  },
});
