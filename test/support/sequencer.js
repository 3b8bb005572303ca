const { default: Sequencer } = require("@jest/test-sequencer");

const slowestFirst = ["release", "libreoffice", "browser", "sheet", "taskpane", "cli"];

function rankOf({ path }) {
  const rank = slowestFirst.indexOf(path.split(/[/\\]/).at(-2));
  return rank < 0 ? slowestFirst.length : rank;
}

/** With no times from an earlier run jest goes by file size, and one worker ends up alone with a slow file. */
module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
