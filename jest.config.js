/** Packages that Jest cannot load as they are: ES modules, and the fonts. */
const TRANSFORMED = [
  "@ironcalc",
  "@fontsource",
  "d3-[a-z-]+",
  "internmap",
  // These come with pdfkit.
  "fontkit|linebreak|brotli|dfa|restructure|unicode-[a-z]+",
];

/** In the source, object spreads become `Object.assign`, as they do in the bundles, where webpack.config.js says why. */
const AS_BUNDLED = {
  env: { targets: "node 20", include: ["transform-object-rest-spread"] },
  jsc: { assumptions: { setSpreadProperties: true, pureGetters: true } },
};

const shared = {
  // A global is slow to reach from a test's sandbox, and arithmetic reaches these millions of times.
  sandboxInjectedGlobals: [
    "Math",
    "Number",
    "Object",
    "String",
    "Array",
    "Map",
    "Set",
    "JSON",
    "Float64Array",
    "Infinity",
  ],
  setupFilesAfterEnv: ["<rootDir>/test/support/matchers.js"],
  transform: {
    "\\.tsx?$": ["@swc/jest", AS_BUNDLED],
    "\\.m?jsx?$": ["@swc/jest", { jsc: { target: "es2022" } }],
    "\\.woff$": "<rootDir>/tools/font-module.js",
  },
  transformIgnorePatterns: [`/node_modules/(?!(${TRANSFORMED.join("|")})/)`, "<rootDir>/dist/"],
};

module.exports = {
  testTimeout: 240_000,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.js"],
      testPathIgnorePatterns: ["/test/e2e/"],
    },
    { ...shared, displayName: "e2e", testMatch: ["<rootDir>/test/e2e/**/*.test.js"] },
  ],
};
