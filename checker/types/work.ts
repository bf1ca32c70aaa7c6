/** A counted measure of effort, for tests that guard against super-linear growth. */
export const work = { steps: 0 };
