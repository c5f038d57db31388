// A CommonJS file in both builds, because `import.meta` does not compile in one and `__dirname` is
// missing in the other. A bundle may have neither.
export const folder: string | undefined = typeof __dirname === 'string' ? __dirname : undefined;
