// biome-ignore-all lint/style/noNonNullAssertion: this code is the limit because it checks nothing
import type { ItchMessage } from "../../itch-layouts.ts";
import type { Order } from "../../workloads.ts";
import { joinU64, putU16be, putU32be, putU64be, setU64be, u16be, u32be } from "./numbers.ts";
import { letter, padded, putPadded } from "./text.ts";

export const order = {
  decode: (b: Uint8Array): Order => ({
    messageType: "A",
    stockLocate: u16be(b, 1),
    trackingNumber: u16be(b, 3),
    timestamp: u16be(b, 5) * 2 ** 32 + u32be(b, 7),
    orderReferenceNumber: joinU64(u32be(b, 11), u32be(b, 15)),
    buySellIndicator: letter(b, 19),
    shares: u32be(b, 20),
    stock: padded(b, 24, 8),
    price: u32be(b, 32),
  }),
  encode(value: Order): Uint8Array {
    const b = new Uint8Array(36);
    b[0] = 0x41;
    putU16be(b, 1, value.stockLocate);
    putU16be(b, 3, value.trackingNumber);
    putU16be(b, 5, value.timestamp / 2 ** 32);
    putU32be(b, 7, value.timestamp);
    putU64be(b, 11, value.orderReferenceNumber);
    b[19] = value.buySellIndicator.charCodeAt(0);
    putU32be(b, 20, value.shares);
    putPadded(b, 24, 8, value.stock);
    putU32be(b, 32, value.price);
    return b;
  },
};

function getU48(view: DataView, at: number): number {
  return view.getUint16(at) * 2 ** 32 + view.getUint32(at + 2);
}

function setU48(view: DataView, at: number, value: number): void {
  view.setUint16(at, value / 2 ** 32);
  view.setUint32(at + 2, value);
}

function getU64(view: DataView, at: number): bigint {
  return joinU64(view.getInt32(at), view.getInt32(at + 4));
}

function readMessage(b: Uint8Array, view: DataView, at: number): ItchMessage {
  switch (b[at]) {
    case 0x41:
      return {
        kind: "AddOrder",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          orderReferenceNumber: getU64(view, at + 11),
          buySellIndicator: letter(b, at + 19),
          shares: view.getUint32(at + 20),
          stock: padded(b, at + 24, 8),
          price: view.getUint32(at + 32),
        },
      };
    case 0x50:
      return {
        kind: "Trade",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          orderReferenceNumber: getU64(view, at + 11),
          buySellIndicator: letter(b, at + 19),
          shares: view.getUint32(at + 20),
          stock: padded(b, at + 24, 8),
          price: view.getUint32(at + 32),
          matchNumber: getU64(view, at + 36),
        },
      };
    case 0x44:
      return {
        kind: "OrderDelete",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          orderReferenceNumber: getU64(view, at + 11),
        },
      };
    case 0x45:
      return {
        kind: "OrderExecuted",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          orderReferenceNumber: getU64(view, at + 11),
          executedShares: view.getUint32(at + 19),
          matchNumber: getU64(view, at + 23),
        },
      };
    case 0x58:
      return {
        kind: "OrderCancel",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          orderReferenceNumber: getU64(view, at + 11),
          cancelledShares: view.getUint32(at + 19),
        },
      };
    case 0x55:
      return {
        kind: "OrderReplace",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          originalOrderReferenceNumber: getU64(view, at + 11),
          newOrderReferenceNumber: getU64(view, at + 19),
          shares: view.getUint32(at + 27),
          price: view.getUint32(at + 31),
        },
      };
    case 0x46:
      return {
        kind: "AddOrderWithMpid",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          orderReferenceNumber: getU64(view, at + 11),
          buySellIndicator: letter(b, at + 19),
          shares: view.getUint32(at + 20),
          stock: padded(b, at + 24, 8),
          price: view.getUint32(at + 32),
          attribution: padded(b, at + 36, 4),
        },
      };
    case 0x53:
      return {
        kind: "SystemEvent",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          eventCode: letter(b, at + 11),
        },
      };
    case 0x48:
      return {
        kind: "StockTradingAction",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          stock: padded(b, at + 11, 8),
          tradingState: letter(b, at + 19),
          reserved: letter(b, at + 20),
          reason: padded(b, at + 21, 4),
        },
      };
    default:
      return {
        kind: "StockDirectory",
        value: {
          stockLocate: view.getUint16(at + 1),
          trackingNumber: view.getUint16(at + 3),
          timestamp: getU48(view, at + 5),
          stock: padded(b, at + 11, 8),
          marketCategory: letter(b, at + 19),
          financialStatusIndicator: letter(b, at + 20),
          roundLotSize: view.getUint32(at + 21),
          roundLotsOnly: letter(b, at + 25),
          issueClassification: letter(b, at + 26),
          issueSubType: padded(b, at + 27, 2),
          authenticity: letter(b, at + 29),
          shortSaleThresholdIndicator: letter(b, at + 30),
          ipoFlag: letter(b, at + 31),
          luldReferencePriceTier: letter(b, at + 32),
          etpFlag: letter(b, at + 33),
          etpLeverageFactor: view.getUint32(at + 34),
          inverseIndicator: letter(b, at + 38),
        },
      };
  }
}

/** Returns the message's size. */
function writeMessage(b: Uint8Array, view: DataView, at: number, message: ItchMessage): number {
  switch (message.kind) {
    case "AddOrder": {
      const { value } = message;
      b[at] = 0x41;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      setU64be(view, at + 11, value.orderReferenceNumber);
      b[at + 19] = value.buySellIndicator.charCodeAt(0);
      view.setUint32(at + 20, value.shares);
      putPadded(b, at + 24, 8, value.stock);
      view.setUint32(at + 32, value.price);
      return 36;
    }
    case "Trade": {
      const { value } = message;
      b[at] = 0x50;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      setU64be(view, at + 11, value.orderReferenceNumber);
      b[at + 19] = value.buySellIndicator.charCodeAt(0);
      view.setUint32(at + 20, value.shares);
      putPadded(b, at + 24, 8, value.stock);
      view.setUint32(at + 32, value.price);
      setU64be(view, at + 36, value.matchNumber);
      return 44;
    }
    case "OrderDelete": {
      const { value } = message;
      b[at] = 0x44;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      setU64be(view, at + 11, value.orderReferenceNumber);
      return 19;
    }
    case "OrderExecuted": {
      const { value } = message;
      b[at] = 0x45;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      setU64be(view, at + 11, value.orderReferenceNumber);
      view.setUint32(at + 19, value.executedShares);
      setU64be(view, at + 23, value.matchNumber);
      return 31;
    }
    case "OrderCancel": {
      const { value } = message;
      b[at] = 0x58;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      setU64be(view, at + 11, value.orderReferenceNumber);
      view.setUint32(at + 19, value.cancelledShares);
      return 23;
    }
    case "OrderReplace": {
      const { value } = message;
      b[at] = 0x55;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      setU64be(view, at + 11, value.originalOrderReferenceNumber);
      setU64be(view, at + 19, value.newOrderReferenceNumber);
      view.setUint32(at + 27, value.shares);
      view.setUint32(at + 31, value.price);
      return 35;
    }
    case "AddOrderWithMpid": {
      const { value } = message;
      b[at] = 0x46;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      setU64be(view, at + 11, value.orderReferenceNumber);
      b[at + 19] = value.buySellIndicator.charCodeAt(0);
      view.setUint32(at + 20, value.shares);
      putPadded(b, at + 24, 8, value.stock);
      view.setUint32(at + 32, value.price);
      putPadded(b, at + 36, 4, value.attribution);
      return 40;
    }
    case "SystemEvent": {
      const { value } = message;
      b[at] = 0x53;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      b[at + 11] = value.eventCode.charCodeAt(0);
      return 12;
    }
    case "StockTradingAction": {
      const { value } = message;
      b[at] = 0x48;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      putPadded(b, at + 11, 8, value.stock);
      b[at + 19] = value.tradingState.charCodeAt(0);
      b[at + 20] = value.reserved.charCodeAt(0);
      putPadded(b, at + 21, 4, value.reason);
      return 25;
    }
    case "StockDirectory": {
      const { value } = message;
      b[at] = 0x52;
      view.setUint16(at + 1, value.stockLocate);
      view.setUint16(at + 3, value.trackingNumber);
      setU48(view, at + 5, value.timestamp);
      putPadded(b, at + 11, 8, value.stock);
      b[at + 19] = value.marketCategory.charCodeAt(0);
      b[at + 20] = value.financialStatusIndicator.charCodeAt(0);
      view.setUint32(at + 21, value.roundLotSize);
      b[at + 25] = value.roundLotsOnly.charCodeAt(0);
      b[at + 26] = value.issueClassification.charCodeAt(0);
      putPadded(b, at + 27, 2, value.issueSubType);
      b[at + 29] = value.authenticity.charCodeAt(0);
      b[at + 30] = value.shortSaleThresholdIndicator.charCodeAt(0);
      b[at + 31] = value.ipoFlag.charCodeAt(0);
      b[at + 32] = value.luldReferencePriceTier.charCodeAt(0);
      b[at + 33] = value.etpFlag.charCodeAt(0);
      view.setUint32(at + 34, value.etpLeverageFactor);
      b[at + 38] = value.inverseIndicator.charCodeAt(0);
      return 39;
    }
  }
}

const LARGEST_RECORD = 46;
let scratch = new Uint8Array(0);

export const itch = {
  decode(b: Uint8Array): ItchMessage[] {
    const view = new DataView(b.buffer, b.byteOffset, b.length);
    const messages: ItchMessage[] = [];
    for (let at = 0; at < b.length; at += 2 + view.getUint16(at)) {
      messages.push(readMessage(b, view, at + 2));
    }
    return messages;
  },
  /** One pass into memory that is kept, and a copy of what was used. */
  encode(messages: ItchMessage[]): Uint8Array {
    const most = messages.length * LARGEST_RECORD;
    if (scratch.length < most) scratch = new Uint8Array(most);
    const b = scratch;
    const view = new DataView(b.buffer);
    let at = 0;
    for (let i = 0; i < messages.length; i++) {
      const size = writeMessage(b, view, at + 2, messages[i]!);
      view.setUint16(at, size);
      at += 2 + size;
    }
    return new Uint8Array(b.subarray(0, at));
  },
};
