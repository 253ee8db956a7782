// Warnings about code that runs, but does not do what its author meant. Call all of it under `if (DEV)`.

export { checkPrinted } from './printed.ts';
