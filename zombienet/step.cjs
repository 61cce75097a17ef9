// Zombienet loads this for each `js-script` line. It hands the step to src/test.ts, its parent
// process, which keeps connections and matches from one step to the next.
/* global exports, process */

exports.run = (_node, network, [scenario, step]) =>
  new Promise((resolve, reject) => {
    process.once('message', ({ failure }) => (failure ? reject(new Error(failure)) : resolve()));
    process.send({ scenario, step, network });
  });
