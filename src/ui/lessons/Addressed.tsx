import { useEffect, type ReactNode } from 'react';
import { turnTo } from './navigation.ts';

/** Opens the lesson that the address names. */
export default function Addressed(): ReactNode {
  useEffect(() => {
    const id = new URLSearchParams(location.search).get('lesson');
    if (id !== null) void turnTo(id);
  }, []);
  return null;
}
