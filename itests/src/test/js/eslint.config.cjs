const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  js.configs.recommended,
  { rules: { "eqeqeq": "error", "prefer-const": "error", "no-var": "error", "no-shadow": "error" } },
  { files: ["**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["**/*.cjs"], languageOptions: { globals: { ...globals.node, document: "readonly" } } },
];
