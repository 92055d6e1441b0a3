import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeWithShared, describeWithTool, hex } from "@bytefit/test-support";
import { afterAll, expect, test } from "vitest";
import { MoldUdp64 } from "../itch/index.ts";
import * as pcap from "./index.ts";

const { defaultHeader, dissect, Ethernet, formatAddress, Ipv4, Ipv6, Pcap, Tcp, Udp } = pcap;

describeWithTool("tshark", "tshark", (tshark) => {
  const folder = mkdtempSync(join(tmpdir(), "bytefit-pcap-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** Writes the frames to a file, and gives tshark's values of `fields` for each. */
  function read(frames, fields, header = defaultHeader) {
    const path = join(folder, "written.pcap");
    const record = (data) => ({ seconds: 1, fraction: 2, originalLength: data.length, data });
    writeFileSync(path, Pcap.encode({ ...header, packets: frames.map(record) }));
    const options = [
      ...["ip", "tcp", "udp"].flatMap((layer) => ["-o", `${layer}.check_checksum:TRUE`]),
      ...["-o", "ip.defragment:FALSE", "-d", "udp.port==7,moldudp64"],
      ...fields.flatMap((field) => ["-e", field]),
    ];
    const output = execFileSync(tshark, ["-n", "-r", path, "-T", "fields", ...options], {
      stdio: "pipe",
    });
    return String(output)
      .split("\n")
      .slice(0, -1)
      .map((line) => line.split("\t"));
  }

  const v4 = {
    ...Ipv4.decode(hex("4500 0014 0001 4000 4011 b6d4 c0000201 c0000202")),
    options: [
      { kind: "noOperation", value: {} },
      { kind: "looseSourceRoute", value: hex("04 c0000209") },
    ],
  };
  const host = (last) => hex(`20010db8 ${"00".repeat(11)} ${last}`);
  const v6 = {
    ...{ trafficClass: 0, flowLabel: 1, hopLimit: 64, source: host("01"), destination: host("02") },
    extensionHeaders: [
      { kind: "hopByHop", value: { options: hex("010400000000") } },
      {
        kind: "routing",
        value: { routingType: 2, segmentsLeft: 1, data: Uint8Array.of(0, 0, 0, 0, ...host("09")) },
      },
    ],
  };
  const message = { kind: "unknown", tag: "z", value: hex("0102") };
  const payload = MoldUdp64.encode({ session: "DAY1", sequenceNumber: 5, messages: [message] });
  const udp = Udp.encode({ sourcePort: 5000, destinationPort: 7, checksum: 0, payload });
  const tcp = Tcp.encode({
    ...Tcp.decode(hex("1388 1389 00000003 00000000 50 02 0005 0000 0000")),
    options: [{ kind: "maximumSegmentSize", value: 1460 }],
  });

  function frame(codec, header, protocol, segment) {
    const ip = { ...header, protocol };
    return Ethernet.encode({
      destination: hex("020000000002"),
      source: hex("020000000001"),
      vlanTags: [{ tpid: 0x8100, priority: 0, dropEligible: false, id: 10 }],
      etherType: codec === Ipv4 ? 0x0800 : 0x86dd,
      payload: codec.encode({ ...ip, payload: pcap.withChecksum(ip, segment) }),
    });
  }

  test.each([
    ["little", false, "1.000002000"],
    ["big", true, "1.000000002"],
  ])("accepts every layer of a new %s-endian file", (order, nanoseconds, time) => {
    const frames = [
      frame(Ipv4, v4, 17, udp),
      frame(Ipv4, v4, 6, tcp),
      frame(Ipv6, v6, 17, udp),
      frame(Ipv6, v6, 6, tcp),
    ];
    const fields = [
      ...["frame.time_epoch", "vlan.id", "_ws.malformed"],
      ...["ip", "udp", "tcp"].map((layer) => `${layer}.checksum.status`),
      ...["moldudp64.msgseq", "tcp.options.mss_val"],
    ];
    expect(read(frames, fields, { ...defaultHeader, order, nanoseconds })).toEqual([
      [time, "10", "", "1", "1", "", "5", ""],
      [time, "10", "", "1", "", "1", "", "1460"],
      [time, "10", "", "", "1", "", "5", ""],
      [time, "10", "", "", "", "1", "", "1460"],
    ]);
  });

  describeWithShared("on the samples", "samples/pcap", (samples) => {
    test("agrees on sources, ports and which checksums verify", () => {
      const frames = readdirSync(samples)
        .filter((name) => name.endsWith(".pcap"))
        .flatMap((name) => Pcap.decode(readFileSync(join(samples, name))).packets)
        .map(({ data }) => data)
        .filter((data) => {
          const { udp, tcp, missing } = dissect(data);
          return (udp || tcp) && !missing;
        });
      const ours = frames.map((data) => {
        const { ipv4, udp, tcp } = dissect(data);
        const ip = (ipv4 ? Ipv4 : Ipv6).decode(Ethernet.decode(data).payload);
        const valid = pcap.hasValidChecksum(ip, ip.payload);
        return [formatAddress(ip.source), String((udp ?? tcp).sourcePort), valid ? "1" : "0"];
      });
      const fields = ["ip.src", "ipv6.src", "udp.srcport", "tcp.srcport"];
      const theirs = read(frames, [...fields, "udp.checksum.status", "tcp.checksum.status"]);
      expect(ours).toHaveLength(38);
      expect(ours).toEqual(theirs.map((row) => row.filter(Boolean)));
    });
  });
});
