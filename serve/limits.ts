/** What one client may ask of the servers. `docs/servers.md` says what happens past each. */
export const SERVER_LIMITS = {
  /** Open at one time, for each of HTTP and Z39.50. */
  connections: 1000,
  /** Of a Z39.50 message or an HTTP body that is received. */
  requestBytes: 256 * 1024,
  /** Of a Z39.50 reply. */
  replyBytes: 8 * 2 ** 20,
  recordsInReply: 500,
  termsInScan: 500,
  /** Operators within operators. */
  queryDepth: 100,
  resultSets: 100,
  /** For a Z39.50 connection to bring its next whole message. */
  idleSeconds: 900,
  /** For an HTTP connection to bring a whole request. */
  requestSeconds: 30,
};

export type ServerLimits = typeof SERVER_LIMITS;
