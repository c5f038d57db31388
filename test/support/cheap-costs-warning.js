// Runs before every test file. Tests hash with cheap costs to be quick, so nearly every file would print the
// hasher's warning about them. This drops that one warning and lets every other through. A test that spies on
// `process.emitWarning` still sees it.
const CHEAP_COSTS = "The costs in `current` are below OWASP's minimum. Use them only in tests.";

const emitWarning = process.emitWarning.bind(process);

process.emitWarning = (warning, ...details) => {
  if (warning !== CHEAP_COSTS) emitWarning(warning, ...details);
};
