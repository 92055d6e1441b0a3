import { STR0_255, U8, U16, U32 } from "./data-types.ts";
import { sv2 } from "./profile.ts";

/** The client's first message: which protocol it wants, and what device it is. */
export const SetupConnection = /* @__PURE__ */ sv2.struct({
  protocol: U8,
  minVersion: U16,
  maxVersion: U16,
  flags: U32,
  endpointHost: STR0_255,
  endpointPort: U16,
  vendor: STR0_255,
  hardwareVersion: STR0_255,
  firmware: STR0_255,
  deviceId: STR0_255,
});

/** The server accepts the connection, with the version and flags it chose. */
export const SetupConnectionSuccess = /* @__PURE__ */ sv2.struct({
  usedVersion: U16,
  flags: U32,
});

/** The server refuses the connection. */
export const SetupConnectionError = /* @__PURE__ */ sv2.struct({
  flags: U32,
  errorCode: STR0_255,
});

/** A proxy now routes the channel elsewhere, so its extension state is void. */
export const ChannelEndpointChanged = /* @__PURE__ */ sv2.struct({
  channelId: U32,
});

/** Sends the client to another host or port. */
export const Reconnect = /* @__PURE__ */ sv2.struct({
  newHost: STR0_255,
  newPort: U16,
});
