// What `#undici` stands for outside Node, so that no bundle for browsers takes undici in.
module.exports = {};
