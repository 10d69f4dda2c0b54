import js from "@eslint/js";
import globals from "globals";

const markup = ["innerHTML", "insertAdjacentHTML"].map((property) => ({
  property,
  message: "Use h() from base/dom.js.",
}));

export default [
  js.configs.recommended,
  {
    files: ["server/console/**/*.js"],
    languageOptions: { globals: { ...globals.browser, L: "readonly" } },
    rules: { eqeqeq: "error", "no-restricted-properties": ["error", ...markup] },
  },
  { files: ["tests/console/*.mjs"], languageOptions: { globals: globals.node } },
];
