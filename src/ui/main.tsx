import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './common/theme.css';
import './common/controls.css';
import type { Feature } from './common/feature.ts';
import { register } from './common/features.ts';
import { App } from './shell/App.tsx';
import { openFirstDocument } from './documents/opening.ts';

register(
  Object.values(
    import.meta.glob<Feature>(['./*/feature.ts', '!./common/*'], { eager: true, import: 'default' }),
  ),
);

await openFirstDocument();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
