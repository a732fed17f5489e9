import { useEffect, useState } from 'react';

/** Paper is ignored: a layout that changed for it would be printed before its panels had loaded. */
export function useMedia(query: string): boolean {
  const [matches, setMatches] = useState(() => matchMedia(query).matches);
  useEffect(() => {
    const list = matchMedia(query);
    const update = (): void => {
      if (!matchMedia('print').matches) setMatches(list.matches);
    };
    update();
    list.addEventListener('change', update);
    return () => list.removeEventListener('change', update);
  }, [query]);
  return matches;
}
