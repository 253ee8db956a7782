// Warnings about code that runs, but does not do what its author meant. Call these functions only under `if (DEV)`.

export { checkPrinted } from './printed.ts';
