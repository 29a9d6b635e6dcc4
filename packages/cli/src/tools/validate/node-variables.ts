// Names that a deployment sets for Node itself, which no config needs to know.

const OF_NODE = [
  ...["COMPILE_CACHE", "DEBUG", "DEBUG_NATIVE", "DISABLE_COLORS", "DISABLE_COMPILE_CACHE", "ENV"],
  ...["EXTRA_CA_CERTS", "ICU_DATA", "NO_WARNINGS", "OPTIONS", "PATH", "PENDING_DEPRECATION"],
  ...["PRESERVE_SYMLINKS", "REDIRECT_WARNINGS", "TLS_REJECT_UNAUTHORIZED", "USE_ENV_PROXY"],
  ...["USE_SYSTEM_CA", "V8_COVERAGE"],
];

const NAMES = new Set([
  // Not any NODE_*: NODE_NAME is an application's, and NODE_EVN a slip.
  ...OF_NODE.map((name) => `NODE_${name}`),
  ...["TZ", "LANG", "LC_ALL", "HOME", "PATH", "TMPDIR", "FORCE_COLOR", "NO_COLOR"],
  ...["OPENSSL_CONF", "SSL_CERT_DIR", "SSL_CERT_FILE", "UV_THREADPOOL_SIZE"],
  ...["HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY", "http_proxy", "https_proxy", "no_proxy"],
]);

export function isReadByNode(name: string): boolean {
  return NAMES.has(name);
}
