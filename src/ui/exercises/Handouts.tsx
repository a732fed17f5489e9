import { Check, Download, Link } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { HandoutKind, Recipe } from '../../worker/features/exercises/making.calls.ts';
import type { Failure } from '../../worker/session/protocol.ts';
import { FailureView } from '../common/controls.tsx';
import { download } from '../common/download.ts';
import { openDialog } from '../common/store.ts';
import { act, ask } from '../common/worker.ts';
import styles from './dialogs.module.css';
import { making } from './recipe.ts';

interface Props {
  readonly recipe: Recipe;
  /** From # on. Absent while the recipe gives no exercise. */
  readonly link: string | undefined;
  /** The link is still that of the recipe before. */
  readonly stale: boolean;
}

export function Handouts({ recipe, link, stale }: Props): ReactNode {
  const [copied, setCopied] = useState<{ link: string; refused?: boolean }>();
  const [writing, setWriting] = useState<HandoutKind>();
  const [failure, setFailure] = useState<Failure>();
  const address = location.origin + location.pathname;
  const several = recipe.count > 1;

  async function save(handout: HandoutKind): Promise<void> {
    setWriting(handout);
    const outcome = await ask(making.write(recipe, handout, address));
    setWriting(undefined);
    setFailure(outcome?.ok === false ? outcome : undefined);
    if (outcome?.ok) download(outcome.value.name, outcome.value.content as BlobPart);
  }

  async function copy(hash: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(address + hash);
      setCopied({ link: hash });
    } catch {
      setCopied({ link: hash, refused: true });
    }
  }

  const button = (handout: HandoutKind, label: string): ReactNode => (
    <button
      type="button"
      className="button"
      disabled={!link || writing !== undefined}
      onClick={() => void save(handout)}
    >
      <Download aria-hidden />
      {writing === handout ? 'Writing…' : label}
    </button>
  );
  const mine = copied?.link === link ? copied : undefined;
  return (
    <>
      <div className="cluster">
        <button
          type="button"
          className="button primary"
          disabled={!link}
          onClick={() => void act(making.open(recipe)).then(() => openDialog(undefined))}
        >
          Try it
        </button>
        <span className={`muted ${styles.push}`}>Hand out</span>
        {several ? (
          button('links', 'Links')
        ) : (
          <button type="button" className="button" disabled={!link || stale} onClick={() => void copy(link!)}>
            {mine && !mine.refused ? <Check aria-hidden /> : <Link aria-hidden />}
            {mine && !mine.refused ? 'Copied' : 'Copy the link'}
          </button>
        )}
        {button('file', several ? 'Files' : 'File')}
        <span className={`muted ${styles.apart}`}>LaTeX</span>
        {button('sheet', 'Sheet')}
        {button('solutions', 'Solutions')}
      </div>
      {mine?.refused && (
        <input
          className="field code"
          aria-label="Link"
          readOnly
          autoFocus
          value={address + mine.link}
          onFocus={(event) => event.target.select()}
        />
      )}
      {failure && <FailureView failure={failure} />}
    </>
  );
}
