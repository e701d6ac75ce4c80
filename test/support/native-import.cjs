// Vitest rewrites `import()` in the modules that it loads. This file is required, so Node's own loader does the work.
module.exports = (url) => import(url);
