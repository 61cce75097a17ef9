import type { Plugin, Rollup } from 'vite';

/** Lists in the index the files of each part that is loaded on demand, for `src/support/parts.ts`. */
export function partsList(): Plugin {
  return {
    name: 'parts-list',
    transformIndexHtml(_, { bundle }) {
      const chunks = Object.values(bundle ?? {}).filter((file) => file.type === 'chunk');
      const filesOf = (part: Rollup.OutputChunk) => {
        const needed = new Set([part]);
        for (const { imports } of needed)
          for (const chunk of chunks)
            if (imports.includes(chunk.fileName) && !chunk.isEntry) needed.add(chunk);
        return [...needed].map(({ fileName }) => fileName);
      };
      return chunks
        .filter(({ isDynamicEntry }) => isDynamicEntry)
        .map((part) => ({
          tag: 'meta',
          attrs: { name: `part-${part.name}`, content: filesOf(part).join(' ') },
          injectTo: 'head',
        }));
    },
  };
}
