// ESLint's recommended rules. The page's scripts run in a browser, and the checks in Node and in the page.

import { createRequire } from "node:module";

const tool = createRequire(`${process.env.NODE_TOOLS}/`);
const { browser, node } = tool("globals");

export default [
  tool("@eslint/js").configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "script", globals: browser } },
  { files: ["**/*.mjs"], languageOptions: { globals: { ...browser, ...node } } },
];
