// Declarations that teach React, Vue and Svelte our tags, from the manifest.

const IMPORTS = `import type { GlobeElementEventMap, GlobeElementPropertyMap, GlobeElementTagNameMap } from './index.js';

type Tag = keyof GlobeElementTagNameMap;
type Handlers<T extends Tag, Prefix extends string> = {
  [K in keyof GlobeElementEventMap[T] & string as \`\${Prefix}\${K}\`]?: (event: GlobeElementEventMap[T][K]) => void;
};
/** Ours win where the DOM has the same name, as with \`color\`. */
type Merge<Theirs, Ours> = Omit<Theirs, keyof Ours> & Ours;
type Properties<T extends Tag> = Partial<GlobeElementPropertyMap[T]>;`;

function tags(elements, type) {
  const line = ({ tagName, description }) =>
    `    /** ${description.replaceAll('\n\n', ' ')} */\n    '${tagName}': ${type}<'${tagName}'>;`;
  return elements.map(line).join('\n');
}

const react = (elements) => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${IMPORTS}

type Props<T extends Tag> = Merge<
  DetailedHTMLProps<HTMLAttributes<GlobeElementTagNameMap[T]>, GlobeElementTagNameMap[T]>,
  Properties<T> & Handlers<T, 'on'>
>;

declare module 'react' {
  namespace JSX {
   interface IntrinsicElements {
${tags(elements, 'Props')}
   }
  }
}
`;

const vue = (elements) => `import type { EmitFn, HTMLAttributes, PublicProps } from 'vue';
${IMPORTS}

type Pascal<S extends string> = S extends \`\${infer A}-\${infer B}\` ? \`\${Capitalize<A>}\${Pascal<B>}\` : Capitalize<S>;
type Listeners<T extends Tag> = {
  [K in keyof GlobeElementEventMap[T] & string as \`on\${Pascal<K>}\`]?: (event: GlobeElementEventMap[T][K]) => void;
};
type Component<T extends Tag> = new () => GlobeElementTagNameMap[T] & {
  /** @deprecated For Vue's checker alone. */
  $props: Merge<HTMLAttributes & { slot?: string }, Properties<T> & Listeners<T>> & PublicProps;
  /** @deprecated For Vue's checker alone. */
  $emit: EmitFn<{ [K in keyof GlobeElementEventMap[T]]: (event: GlobeElementEventMap[T][K]) => void }>;
};

declare module 'vue' {
  interface GlobalComponents {
${tags(elements, 'Component')}
  }
}
`;

const svelte = (elements) => `import type { HTMLAttributes } from 'svelte/elements';
${IMPORTS}

type Props<T extends Tag> = Merge<
  HTMLAttributes<GlobeElementTagNameMap[T]>,
  Properties<T> & Handlers<T, 'on'> & Handlers<T, 'on:'>
>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
${tags(elements, 'Props')}
  }
}
`;

/** By file name. */
export function frameworkTypes(elements) {
  return { 'react.d.ts': react(elements), 'vue.d.ts': vue(elements), 'svelte.d.ts': svelte(elements) };
}
