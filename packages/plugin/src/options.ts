export interface QuoinOptions {
  /**
   * Parts to leave out: all of a selector that is not plain CSS; the care of form controls; and rendering to a string or once,
   * as `apply` and `append` do. A use of one is an error.
   */
  exclude?: readonly ('selectors' | 'controls' | 'strings')[];
  /** Lists each template that is left to the run-time compiler, with its place and the reason. */
  report?: boolean;
}
