// Gives this folder's path, to find the worker's file. It is CommonJS in both builds, because `import.meta`
// does not compile in CommonJS and ESM has no `__dirname`. A bundle may have neither.
export const folder: string | undefined = typeof __dirname === 'string' ? __dirname : undefined;
