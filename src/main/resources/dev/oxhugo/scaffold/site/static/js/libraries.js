// The libraries of search and graph, fetched on first use. To upgrade one, change its version and its hash together.
export const MINISEARCH = {
  src: "https://cdn.jsdelivr.net/npm/minisearch@7.2.0/dist/umd/index.js",
  integrity: "sha384-KuHy7eg9MqWBVrMXJC0WN6q4d3+KBquZ3Htgex79A4REptrDvGOXfAgZ0VOJ1Mdx",
};
export const FORCE_GRAPH = {
  src: "https://cdn.jsdelivr.net/npm/force-graph@1.52.1/dist/force-graph.min.js",
  integrity: "sha384-yTAwaUZdzNyxgxuYsSZM0SG/T3mvf8HJA+zSLp+KfDjAvZnInH9jQ1JKnCJsiGOJ",
};

const loading = new Map();

export function load({ src, integrity }) {
  if (!loading.has(src)) {
    loading.set(src, new Promise((onload, onerror) => {
      document.head.append(element("script", { src, integrity, crossOrigin: "anonymous", onload, onerror }));
    }));
  }
  return loading.get(src);
}

export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}
