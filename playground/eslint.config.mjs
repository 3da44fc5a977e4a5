import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const allowTests = { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: "test" }] };

export default defineConfig(globalIgnores(["dist"]), js.configs.recommended, {
  files: ["**/*.ts", "serve.mjs"],
  extends: [typescript.configs.strictTypeChecked],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    "@typescript-eslint/no-floating-promises": ["error", allowTests],
  },
});
