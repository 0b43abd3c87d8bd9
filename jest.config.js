const shared = {
  setupFilesAfterEnv: ["<rootDir>/test/support/matchers.js"],
  transform: { "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  transformIgnorePatterns: ["/node_modules/(?!@ironcalc/)", "/dist/"],
};

module.exports = {
  testTimeout: 90_000,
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
