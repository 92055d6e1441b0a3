import { B0_64K, SEQ0_64K, U8, U16 } from "./data-types.ts";
import type { MessageInfo } from "./messages.ts";
import { sv2 } from "./profile.ts";

/** The client asks for extensions, by id. */
export const RequestExtensions = /* @__PURE__ */ sv2.struct({
  requestId: U16,
  requestedExtensions: /* @__PURE__ */ SEQ0_64K(U16),
});

/** The server agrees to these extensions. */
export const RequestExtensionsSuccess = /* @__PURE__ */ sv2.struct({
  requestId: U16,
  supportedExtensions: /* @__PURE__ */ SEQ0_64K(U16),
});

/** The server lacks some extensions, or insists on others. */
export const RequestExtensionsError = /* @__PURE__ */ sv2.struct({
  requestId: U16,
  unsupportedExtensions: /* @__PURE__ */ SEQ0_64K(U16),
  requiredExtensions: /* @__PURE__ */ SEQ0_64K(U16),
});

/** The messages of extension 1, which negotiates the others, by the name of their codec. */
export const extensionMessages = {
  RequestExtensions: { extensionId: 1, msgType: 0x00, channelMsg: false, codec: RequestExtensions },
  RequestExtensionsSuccess: {
    extensionId: 1,
    msgType: 0x01,
    channelMsg: false,
    codec: RequestExtensionsSuccess,
  },
  RequestExtensionsError: {
    extensionId: 1,
    msgType: 0x02,
    channelMsg: false,
    codec: RequestExtensionsError,
  },
} as const satisfies Record<string, MessageInfo>;

/** A field that an extension appends to another's message. */
export const Tlv = /* @__PURE__ */ sv2.struct({
  extensionType: U16,
  fieldType: U8,
  value: B0_64K,
});
