// A bundler replaces these, and then drops the code that they guard.

/** True in the development build. */
declare const DEV: boolean;

/** True in an app that says `quoin({ exclude: ['selectors'] })`. */
declare const WITHOUT_SELECTORS: boolean;

/** True in an app that says `quoin({ exclude: ['controls'] })`. */
declare const WITHOUT_CONTROLS: boolean;

/** True in an app that says `quoin({ exclude: ['strings'] })`. */
declare const WITHOUT_STRINGS: boolean;
