export type { CheckOptions } from "./basics/run.js";
export { type CertificateVerdict, checkCertificate } from "./check.js";
