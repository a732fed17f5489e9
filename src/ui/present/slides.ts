import { loaded } from '../common/loading.ts';
import { usePage } from '../common/store.ts';
import { currentViewpoint, showViewpoint } from '../common/viewpoint.ts';
import { act } from '../common/worker.ts';
import { history } from '../history/commands.ts';
import { useLecture } from '../notes/state.ts';
import { click, copyOfSlide, showMoment } from './clicker.ts';
import './slides.css';

/** A picture with very many frames must not make a book. */
const MAX_SLIDES = 300;
const PATIENCE_MS = 10_000;

/** Gives the lecture to no one, keeps a copy of each screen, and prints those. So a slide is what the class sees. */
export async function printSlides(): Promise<void> {
  if (useLecture.getState().printing) return;
  const { mode, view } = usePage.getState();
  const [viewpoint, before] = [currentViewpoint(), useLecture.getState()];
  const slides = document.createElement('div');
  slides.className = 'slides';
  usePage.setState({ mode: 'present' });
  useLecture.setState({ printing: true });
  const isPresenting = (): boolean => usePage.getState().mode === 'present';
  for (
    let more = await showMoment(0);
    more && isPresenting();
    more = await (slides.childElementCount < MAX_SLIDES
      ? click(1)
      : showMoment(useLecture.getState().moment! + 1))
  ) {
    await loaded(performance.now() + PATIENCE_MS);
    // Lists and pictures measure themselves in the frame after they have their data.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    slides.append(copyOfSlide() ?? '');
  }
  const isWhole = isPresenting();
  await act(history.goTo(view!.node));
  usePage.setState({ mode });
  showViewpoint(viewpoint);
  useLecture.setState(before, true);
  if (!isWhole) return;
  document.querySelector('.slides')?.remove();
  document.body.append(slides);
  addEventListener('afterprint', () => slides.remove(), { once: true });
  print();
}
