/**
 * For authors of clients: the contract tests that Aeon's own clients pass. Node only.
 * @module @aeon/core/testing
 */
export { type ContractSubject, type ContractTest, contractTests } from "./contract.ts";
export { type DownloadSubject, downloadContractTests } from "./download-contract.ts";
export { type RequestsSubject, requestsContractTests } from "./requests-contract.ts";
