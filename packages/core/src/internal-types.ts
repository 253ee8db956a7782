// The types of `quoin/internal`. There are none, so that no editor offers its names to an app.

export {};
