// Quoin gives `reportError` each error that has no caller to throw to. This makes such an error fail the run.
globalThis.reportError = (error: unknown) => void Promise.reject(error);
