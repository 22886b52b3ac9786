// What the package's `imports` stand for outside Node, so that no bundle for browsers takes them in.
module.exports = {};
