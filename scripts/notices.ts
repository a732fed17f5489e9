import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Vite writes this file beside each bundle, with the licences of the packages in its chunks. */
export const NOTICES = 'third-party-notices.txt';

/** The page holds these too, but no chunk names them. */
const UNSEEN = [
  // A style sheet imports this font.
  '@fontsource-variable/source-sans-3',
  // The service worker is built apart from the page.
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
  // Dagre and Monaco come with copies of these.
  '@dagrejs/graphlib',
  '@vscode/diff',
  'dompurify',
  'marked',
];

const CODICONS = `## Codicons (CC-BY-4.0)

The editor's icon font is Codicons, by Microsoft Corporation: https://github.com/microsoft/vscode-codicons
It is used unchanged, under https://creativecommons.org/licenses/by/4.0/`;

/** Adds what Vite leaves out of the page's notices. `inWorkers` goes among the plugins of the workers' builds. */
export function pageNotices(): { inWorkers: () => Plugin[]; inPage: Plugin } {
  const folders = new Set(UNSEEN.map((name) => join('node_modules', name)));
  return {
    inWorkers: () => [
      {
        name: 'packages-in-worker',
        renderChunk(_, { moduleIds }) {
          for (const id of moduleIds) {
            const folder = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
            if (folder) folders.add(folder);
          }
        },
      },
    ],
    inPage: amendNotices((listed) => {
      const more = [...folders].map(noticeOf).filter((notice) => !listed.includes(notice.split('\n')[0]));
      const monaco = readFileSync('node_modules/monaco-editor/ThirdPartyNotices.txt', 'utf8');
      const parts = [listed.trim(), ...more.sort(), CODICONS, '## Parts of monaco-editor', monaco];
      // Static hosts name no encoding for plain text, so the byte order mark does.
      return `\ufeff${parts.join('\n\n')}`;
    }),
  };
}

/**
 * Three packages come without a licence file. The readmes of two give the same licence and holder as that of totalist,
 * and that of imurmurhash ends with its own.
 */
export function commandNotices(): Plugin {
  return amendNotices((listed) => {
    const readme = readFileSync('node_modules/imurmurhash/README.md', 'utf8');
    return listed
      .replace(
        /^## (sirv|@polka\/url) .*\n/gm,
        (heading) => `${heading}\n${licenceIn('node_modules/totalist')}\n`,
      )
      .replace(
        /^## imurmurhash .*\n/m,
        (heading) => `${heading}\n${readme.slice(readme.lastIndexOf('Copyright (c)')).trim()}\n`,
      );
  });
}

function amendNotices(amend: (listed: string) => string): Plugin {
  return {
    name: 'amend-notices',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const file = bundle[NOTICES];
        if (file?.type !== 'asset') return this.error(`Vite did not write ${NOTICES}.`);
        file.source = amend(String(file.source));
      },
    },
  };
}

function noticeOf(folder: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version, license } = JSON.parse(manifest) as Record<string, string>;
  return `## ${name} - ${version} (${license})\n\n${licenceIn(folder)}`;
}

function licenceIn(folder: string): string {
  const file = readdirSync(folder).find((name) => /^(licen[cs]e|copying)/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file to put into ${NOTICES}.`);
  return readFileSync(join(folder, file), 'utf8').trim();
}
