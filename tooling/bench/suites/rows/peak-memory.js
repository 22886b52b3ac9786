// Preloaded into a process, to tell its peak resident memory in kB as the last line of stderr.
process.on("exit", () => console.error(process.resourceUsage().maxRSS));
