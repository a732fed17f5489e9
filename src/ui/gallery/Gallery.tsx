import { useState, type MouseEvent, type ReactNode } from 'react';
import { useQuery } from '../common/worker.ts';
import styles from './gallery.module.css';
import { gallery, openExample } from './open.ts';

export default function Gallery(): ReactNode {
  const { data = [] } = useQuery(gallery.cards());
  const [filter, setFilter] = useState('');
  const wanted = filter.toLowerCase().split(/\s+/);
  const cards = data.filter((card) =>
    wanted.every((word) => Object.values(card).join(' ').toLowerCase().includes(word)),
  );
  const topics = [...new Set(cards.map(({ topic }) => topic))];

  const open =
    (id: string) =>
    (event: MouseEvent): void => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      openExample(id);
    };

  return (
    <div className={`stack padded ${styles.gallery}`}>
      <input
        className="field"
        type="search"
        aria-label="Filter the examples"
        placeholder="Filter: braid, KBo, ground…"
        autoFocus
        value={filter}
        onChange={(event) => setFilter(event.target.value)}
      />
      {data.length > 0 && cards.length === 0 && <p className="muted">No example mentions that.</p>}
      {topics.map((topic) => (
        <section key={topic}>
          <h3 className="heading">{topic}</h3>
          <div>
            {cards
              .filter((card) => card.topic === topic)
              .map(({ id, title, point, calculus, preview }) => (
                <a key={id} href={`?example=${id}`} onClick={open(id)}>
                  <strong>
                    {title} {calculus && <span>{calculus}</span>}
                  </strong>
                  <span className="math">{preview}</span>
                  <span className="muted">{point}</span>
                </a>
              ))}
          </div>
        </section>
      ))}
    </div>
  );
}
