// Node's way in to the stored groups, which reads them on first use.
// Bundlers take the data directly, and drop it if nothing uses it.
exports.storedGroups = () => require("./library-data.cjs").storedGroups();
