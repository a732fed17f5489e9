import { useLayoutEffect } from 'react';

let count = 0;

/** Says that a part of the page is waiting for its script or its data. */
export function useLoading(isLoading = true): void {
  useLayoutEffect(() => (isLoading ? beginLoading() : undefined), [isLoading]);
}

/** Gives what ends it. */
export function beginLoading(): () => void {
  count++;
  return () => {
    count--;
  };
}

export function Loading(): null {
  useLoading();
  return null;
}

/** Waits until nothing is loading. A view may search for a long time, so there is a deadline, as `performance.now` counts. */
export async function loaded(deadline: number): Promise<void> {
  for (let isLoading = true; isLoading; isLoading = count > 0 && performance.now() < deadline)
    await new Promise((resolve) => setTimeout(resolve, 8));
}
