import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/"] },
  {
    files: ["src/main/resources/web/**/*.js"],
    languageOptions: { globals: { ...globals.browser, d3: "readonly" } },
    rules: {
      ...js.configs.recommended.rules,
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "html"].map((property) => ({
          property,
          message: "Users' text stays text: build elements with h().",
        })),
      ],
    },
  },
];
